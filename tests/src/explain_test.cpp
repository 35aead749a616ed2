/// `entails --explain` and `consistent --explain`.
#include <catch2/catch.hpp>

#include "src/tasks/questions.hpp"
#include "tests/support/dice.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"
#include "tests/support/seeds.hpp"

namespace elide::test {
namespace {

Outcome explained_goals(const std::string& ontology, const std::string& goals, Strings flags = {}) {
  const Folder folder;
  folder.write("in.dl", ontology);
  flags.insert(flags.begin(), {"entails", "in.dl", "-", "--explain"});
  return folder.run(flags, goals);
}

std::string random_inclusions(Dice& dice) {
  const auto name = [&] { return dice.pick({"A", "B", "C", "D", "E"}); };
  const auto side = [&] { return joined({dice.pick({"", "", "", "∃r.", "∀r.", "¬"}), name()}); };
  std::string text;
  for (int count = 0; count < 12; ++count) text += joined({side(), " ⊑ ", side(), "\n"});
  return text + "A ⊑ E\n";
}

}  // namespace

TEST_CASE("entails --explain shows the axioms behind each yes", "[explain]") {
  const Outcome outcome = explained_goals("A ⊑ ∃r.B\nA ⊑ E\nB ⊑ C\n∃r.C ⊑ D\nE ⊑ E\n", "A ⊑ D\nD ⊑ A\nA ⊑ E\nE ⊑ E\n");
  CHECK(outcome.code == 1);
  CHECK(outcome.out ==
        "% SZS status CounterSatisfiable for stdin\n"
        "Follows (line 1): A ⊑ D\n"
        "  from A ⊑ ∃r.B   [line 1]\n"
        "   and B ⊑ C   [line 3]\n"
        "   and ∃r.C ⊑ D   [line 4]\n"
        "Does not follow (line 2): D ⊑ A\n"
        "Follows (line 3): A ⊑ E\n"
        "  from A ⊑ E   [line 2]\n"
        "Follows (line 4): E ⊑ E\n"
        "  (it needs no axiom)\n");
  CHECK_THAT(explained_goals("A(a)\n(¬A)(a)\n", "B ⊑ C\n").out, Catch::Contains("these are inconsistent"));
  CHECK(explained_goals("A ⊑ B\n", "A ⊑ B\n", {"--format", "tptp"}).code == 2);
}

TEST_CASE("consistent --explain shows the axioms behind an inconsistency, and only then", "[explain]") {
  const std::string head =
      "Prefix(:=<urn:x#>) Ontology(\nDataPropertyRange(Annotation(rdfs:comment \"years\") :age xsd:byte)\n"
      "DataPropertyAssertion(:age :a \"30\"^^xsd:integer)\n";
  const Outcome clash =
      Folder().run({"consistent", "-", "--explain"}, head + "DataPropertyAssertion(:age :b \"300\"^^xsd:integer))");
  CHECK(clash.code == 1);
  CHECK_THAT(clash.out, Catch::Contains("[line 2]") && !Catch::Contains("[line 3]") && Catch::Contains("[line 4]") &&
                            !Catch::Contains("minimal"));
  CHECK(Folder().run({"consistent", "-", "--explain"}, head + ")").out == "% SZS status Satisfiable for stdin\n");
}

TEST_CASE("an explanation is called minimal only if that was shown", "[explain]") {
  // Whether the goal needs the last axiom depends on what the literal means.
  const std::string ontology =
      "Prefix(:=<urn:x#>) Ontology(SubClassOf(:A DataHasValue(:p \"x\"^^:T))\n"
      "SubClassOf(DataSomeValuesFrom(:p xsd:integer) :B)\n"
      "DataPropertyRange(:p xsd:integer))";
  const Folder folder;
  folder.write("in.ofn", ontology);
  const Outcome outcome =
      folder.run({"entails", "in.ofn", "-", "--explain"}, "Prefix(:=<urn:x#>) Ontology(SubClassOf(:A :B))");
  CHECK(outcome.code == 0);
  CHECK_THAT(outcome.out,
             Catch::Contains("[line 2]") && Catch::Contains("[line 3]") && Catch::Contains("not shown to be minimal"));
}

TEST_CASE("explanations are enough, and need each of their axioms", "[explain][property]") {
  std::size_t largest = 0;
  for (unsigned seed = 0; seed < seed_count(40); ++seed) {
    Dice dice(seed);
    const std::string text = random_inclusions(dice);
    INFO(text);
    Ontology ontology = parse(text).ontology;
    const auto is_logical = [&](const Axiom& axiom) { return ontology.expressions.is_logical(axiom.expr); };
    ontology.axioms = filtered(ontology.axioms, is_logical);
    const std::array goal{ontology.axioms.back()};
    ontology.axioms.pop_back();
    const Answers answers = answer_all(ontology, goal, {}, Explained::All);
    if (answers.all() != Answer::Yes) continue;
    const Grounds grounds = answers.grounds.at(0).value();
    CHECK(grounds.is_minimal);
    largest = std::max(largest, grounds.axioms.size());
    for (std::size_t left_out = 0; left_out <= grounds.axioms.size(); ++left_out) {
      ontology.axioms =
          filtered(grounds.axioms, [&](const Axiom& axiom) { return &axiom != grounds.axioms.data() + left_out; });
      CHECK(answer_all(ontology, goal, {}).all() == answer(left_out == grounds.axioms.size()));
    }
  }
  CHECK(largest >= 3);
}

TEST_CASE("an explanation that is stopped is still enough, or is missing", "[explain]") {
  std::string text;
  for (int at = 0; at < 300; ++at) text += joined({"A", std::to_string(at), " ⊑ A", std::to_string(at + 1), "\n"});
  Ontology ontology = parse(text + "A0 ⊑ A300\n").ontology;
  const std::array goal{*std::ranges::find(ontology.axioms, 301U, &Axiom::line)};
  std::erase_if(ontology.axioms, [](const Axiom& axiom) { return axiom.line == 301; });
  std::size_t stopped_runs = 0;
  for (const int allowed : {1, 2, 4, 8, 16}) {
    int checks = 0;
    const auto should_stop = [&] { return ++checks > allowed ? std::optional(StopReason::Time) : std::nullopt; };
    const Answers answers = answer_all(ontology, goal, {.should_stop = should_stop}, Explained::All);
    if (!answers.is_explaining_stopped) continue;
    ++stopped_runs;
    CHECK(answers.verdict().status == "Timeout");
    const std::optional<Grounds>& grounds = answers.grounds.at(0);
    CHECK((!grounds || (grounds->axioms.size() == 300 && !grounds->is_minimal)));
  }
  CHECK(stopped_runs > 0);
}

}  // namespace elide::test
