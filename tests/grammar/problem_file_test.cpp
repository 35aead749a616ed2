#include <catch2/catch.hpp>

#include "tests/support/generator.hpp"
#include "tests/support/problems.hpp"

namespace elide::test {

using Catch::Contains;

TEST_CASE("every construct has an ASCII spelling", "[dl]") {
  for (const auto& [unicode, ascii] : std::vector<std::pair<const char*, const char*>>{
           {"A ⊑ ∃r⁻.(B ⊔ {a})", "A <= exists r^-.(B | {a})"},
           {"A ≡ ¬B ⊓ ∀r.⊥", "A == not B and forall r.bottom"},
           {"⊤ ⊒ ∃∇.¬A", "top >= exists universal.~A"},
           {"A ⊑ ≥2 r.B ⊓ ≤3 r", "A <= >=2 r.B & <=3 r"},
           {"r ∘ s ⊑ t", "r o s <= t"},
           {"a ≠ b", "a != b"},
       }) {
    CHECK(structure_of(parse(unicode).ontology) == structure_of(parse(ascii).ontology));
  }
}

TEST_CASE("statements become the axioms of OWL 2 that they stand for", "[dl]") {
  for (const auto& [statement, functional] : std::vector<std::pair<const char*, std::string>>{
           {"A ⊑ B ⊔ C ⊓ ∃r.D",
            "SubClassOf(:A ObjectUnionOf(:B ObjectIntersectionOf(:C ObjectSomeValuesFrom(:r :D))))"},
           {"A ⊑ ∃r.B ⊓ C", "SubClassOf(:A ObjectIntersectionOf(:C ObjectSomeValuesFrom(:r :B)))"},
           {"r ⊑ s", "SubObjectPropertyOf(:r :s)"},
           {"r ≡ s⁻", "InverseObjectProperties(:r :s)"},
           {"C(a)", "ClassAssertion(:C :a)"},
           {"r(a, b)", "ObjectPropertyAssertion(:r :a :b)"},
           {"¬r(a, b)", "NegativeObjectPropertyAssertion(:r :a :b)"},
           {"disjoint A, B, C", "DisjointClasses(:A :B :C)"},
           {"transitive r  % a comment", "TransitiveObjectProperty(:r)"},
           {"A ⊑ ∃r.Self", "SubClassOf(:A ObjectHasSelf(:r))"},
       }) {
    CHECK(structure_of(parse(statement).ontology) == structure_of(parse("owl " + functional).ontology));
  }
}

TEST_CASE("a use as a role settles what bare names are", "[dl]") {
  CHECK_THAT(written(parse("P ⊑ Q ; A ⊑ ∃Q.B").ontology), Contains("SubObjectPropertyOf(:P :Q)"));
  CHECK_THAT(written(parse("cat ⊑ animal ; animal(tom)").ontology), Contains("SubClassOf(:cat :animal)"));
}

TEST_CASE("errors in a problem file give line, column and cause", "[dl]") {
  CHECK_THAT(error_of("A ⊑ B ; A ⊑ (B ⊔ C"), Contains("test:2:11: expected ')'"));
  CHECK_THAT(error_of("A ⊑"), Contains("test:1:4: expected a class or role expression"));
  CHECK_THAT(error_of("A ⊑ B C"), Contains("test:1:7: expected the end of the line, found 'C'"));
  CHECK_THAT(error_of("A ⊑ x:B"), Contains("test:1:5:") && Contains("'x:'"));
  CHECK_THAT(error_of("A ⊑ ∃A.B"), Contains("test:1:6:"));
  CHECK_THAT(error_of("A ⊑ B ; forget A ; keep B"), Contains("test:3:1:") && Contains("not both"));
  CHECK_THAT(error_of("A ⊑ " + std::string(100000, '(')), Contains("nested more than"));
}

TEST_CASE("a written problem file reads back as the same axioms", "[dl][property]") {
  for (unsigned seed = 0; seed < 300; ++seed) {
    Document first = parse(Generator(seed, all_features).ontology());
    CHECK(structure_of(parse(written(first.ontology, "dl")).ontology) == structure_of(first.ontology));
  }
}

}  // namespace elide::test
