/// Runs every problem file in examples/ through the program, and checks its `expect` lines.
#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {

TEST_CASE("every example gives what it expects", "[examples]") {
  const Folder folder;
  int count = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(project_file("examples"))) {
    if (entry.path().extension() != ".dl" || fo::is_first_order_problem(read_file(entry.path()))) continue;
    INFO(entry.path());
    ++count;
    const Document problem = parse(read_file(entry.path()));
    const Expectations& expected = problem.problem.expected;
    REQUIRE((expected.has_axioms || expected.status));

    const Outcome outcome = folder.run({entry.path(), "--stats", "stats.json"});
    INFO(outcome.out << outcome.err);
    const auto statistics = nlohmann::json::parse(folder.read("stats.json"));
    CHECK(statistics["status"] == expected.status.value_or("Success"));
    Strings left;
    for (const ListedName& name : expected.left) left.push_back(name.iri);
    CHECK_THAT(statistics["remaining"].get<Strings>(), Catch::UnorderedEquals(left));
    // What the program prints is a problem file again.
    if (!expected.has_axioms) continue;
    const Document result = parse(outcome.out);
    CHECK(axioms_of(result.ontology) == axioms_of(expected.result));
    CHECK(descriptions_of(result.ontology) == descriptions_of(expected.result));
  }
  CHECK(count >= 30);
}

TEST_CASE("a problem file of the first release opens whole", "[examples]") {
  const Document stored = parse(read_file(project_file("tests/stored/problem-1.dl")));
  CHECK(axioms_of(stored.ontology) ==
        Strings{"Father ⊑ Parent ⊓ ¬Woman", "Father(bob)", "Parent ≡ Person ⊓ ∃hasChild.⊤"});
  CHECK(stored.problem.keep.size() == 3);
  CHECK(stored.problem.expected.result.logical_axiom_count() == 3);
}

}  // namespace elide::test
