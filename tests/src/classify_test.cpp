#include "src/tasks/classify.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>

#include "tests/support/problems.hpp"
#include "tests/support/program.hpp"

namespace elide::test {
namespace {

Strings hierarchy_of(const std::string& text, const ClassifyOptions& options = {}) {
  Ontology ontology = parse(text).ontology;
  CHECK(classify(ontology, options).verdict().answer == Answer::Yes);
  return axioms_of(ontology);
}

/// Each class costs about the same, and shares little with the others. So pieces pay.
std::string separate_classes(int count) {
  std::string text;
  for (int at = 0; at < count; ++at) text += fmt::format("A{} ⊑ H ⊓ ∃r.{{o}}\n", at);
  for (int at = 0; at < 40; ++at) text += fmt::format("H ⊑ P{0} ⊔ Q{0}\n", at);
  return text + "B(o)\n∃r.B ⊑ C\n";
}

}  // namespace

TEST_CASE("classify gives the direct hierarchy", "[classify]") {
  CHECK(hierarchy_of("A ⊑ B ; B ⊑ C ; A ⊑ C") == axioms_of("A ⊑ B ; B ⊑ C"));
  CHECK(hierarchy_of("A ⊑ B ⊔ C ; B ⊑ D ; C ⊑ D") == axioms_of("A ⊑ D ; B ⊑ D ; C ⊑ D"));
  CHECK(hierarchy_of("Z ⊑ C ; C ⊑ Z ; A ⊑ Z ; Z ⊑ D") == axioms_of("C ≡ Z ; A ⊑ C ; C ⊑ D"));
  CHECK(hierarchy_of("A ⊑ B ⊓ ¬B ; C ⊑ ∃r.A ; B ⊑ D") == axioms_of("A ⊑ ⊥ ; C ⊑ ⊥ ; B ⊑ D"));
  CHECK(hierarchy_of("¬A ⊑ A ; B ⊑ C") == axioms_of("⊤ ≡ A ; B ⊑ C"));
  CHECK(hierarchy_of("A ≡ {a} ⊔ {b} ; B(a) ; B(b)") == axioms_of("A ⊑ B"));
  CHECK(hierarchy_of("A(a) ; A ⊑ ⊥ ; B ⊑ C") == axioms_of("⊤ ⊑ ⊥"));
}

TEST_CASE("classify gives the direct types", "[classify]") {
  const std::string text = "A ⊑ B ; C ⊑ B ; A(a) ; (A ⊔ C)(b) ; r(c, a) ; ∃r.B ⊑ D ; ⊤(e)";
  CHECK(hierarchy_of(text, {.with_types = true}) == axioms_of("A ⊑ B ; C ⊑ B ; A(a) ; B(b) ; D(c)"));
  CHECK(hierarchy_of("Prefix(:=<urn:x#>) Ontology(Declaration(NamedIndividual(:b)) HasKey(owl:Thing () ()) "
                     "ClassAssertion(:A :a))",
                     {.with_types = true})
            .size() == 2);
}

TEST_CASE("classify does the same work with any number of threads", "[classify][property]") {
  const auto run = [](unsigned threads, std::size_t pieces) {
    Ontology ontology = parse(separate_classes(300)).ontology;
    const Classification found =
        classify(ontology, {.threads = threads, .tuning = {.classify_sample = 2, .classify_pieces = pieces}});
    return std::pair(written(ontology), found.work);
  };
  const auto alone = run(1, 8);
  CHECK(run(3, 8) == alone);
  CHECK(run(3, 1).first == alone.first);
  CHECK(run(3, 1).second != alone.second);
}

TEST_CASE("a classification that is stopped keeps the stated parents", "[classify]") {
  Ontology ontology = parse("A ⊑ B ; B ⊑ ∃r.C ; ∃r.C ⊑ D").ontology;
  const Classification found = classify(ontology, {.should_stop = [] { return std::optional(StopReason::Time); }});
  CHECK(found.verdict().status == "Timeout");
  CHECK(axioms_of(ontology) == Strings{"A ⊑ B"});
}

TEST_CASE("anonymous individuals in goals stand for something", "[reasoner][cli]") {
  const Folder folder;
  folder.write("in.ofn",
               "Prefix(:=<urn:x#>) Ontology(ClassAssertion(ObjectSomeValuesFrom(:r :A) :a) ClassAssertion(:B :b))");
  const auto code_for = [&](const std::string& goals) {
    return folder.run({"entails", "in.ofn", "-"}, "Prefix(:=<urn:x#>) Ontology(" + goals + ")").code;
  };
  CHECK(code_for("ObjectPropertyAssertion(:r :a _:x) ClassAssertion(:A _:x) ClassAssertion(:B _:y)") == 0);
  CHECK(code_for("ObjectPropertyAssertion(:r _:y _:x) ClassAssertion(:A _:x)") == 0);
  CHECK(code_for("ObjectPropertyAssertion(:r :a _:x) ClassAssertion(:B _:x)") == 1);
  CHECK(code_for("ObjectPropertyAssertion(:r _:x _:y) ObjectPropertyAssertion(:r _:y _:x)") == 3);
  CHECK(code_for("SameIndividual(_:x _:y) ClassAssertion(:A _:x) ClassAssertion(:B _:y)") == 3);
}

TEST_CASE("an incomplete answer shows the axiom that is beyond the reasoner", "[classify][cli]") {
  const Folder folder;
  folder.write("in.dl", "transitive r\nA ⊑ B ⊓ ≤1 r.⊤\n");
  folder.write("goal.dl", "B ⊑ A\nA ⊑ C\n");
  const Outcome hierarchy = folder.run({"classify", "in.dl", "--format", "dl"});
  CHECK(hierarchy.code == 3);
  CHECK_THAT(hierarchy.out, Catch::Contains("A ⊑ B"));
  CHECK_THAT(hierarchy.err,
             Catch::Contains("More may follow about A.") && Catch::Contains("≤1 r") && Catch::Contains("[line 2]"));
  const Outcome answers = folder.run({"entails", "in.dl", "goal.dl"});
  CHECK_THAT(answers.out, Catch::Contains("Does not follow (line 1)") && Catch::Contains("Unknown (line 2)"));
  CHECK_THAT(answers.out + answers.err, Catch::Contains("≤1 r"));
}

}  // namespace elide::test
