#include <catch2/catch.hpp>
#include <fmt/core.h>

#include "tests/support/problems.hpp"

namespace elide::test {

TEST_CASE("the reasoner answers questions of each kind", "[reasoner]") {
  using enum Answer;
  for (const auto& [premises, goal, expected] : std::vector<std::tuple<const char*, const char*, Answer>>{
           {"A ⊑ ∃r.B ; B ⊑ C ; ∃r.C ⊑ D", "A ⊑ D", Yes},
           {"A ⊑ ∃r.B ; B ⊑ C ; ∃r.C ⊑ D", "D ⊑ A", No},
           {"A ⊑ B ⊔ C ; B ⊑ D ; C ⊑ D", "A ⊑ D", Yes},
           {"A ⊑ ∃r.∀r⁻.B", "A ⊑ B", Yes},
           {"A ⊑ ∃r.A", "A ⊑ ∃r.∃r.∃r.A", Yes},
           {"A ⊑ ∃r.A", "A ⊑ ⊥", No},
           {"transitive r ; s ⊑ r ; A ⊑ ∃s.∃r.B", "A ⊑ ∃r.B", Yes},
           {"transitive r ; r ⊑ s ; A ⊑ ∃s.∃r.B", "A ⊑ ∃s.B", No},
           {"r ∘ s ⊑ r ; A ⊑ ∃r.∃s.∃s.B", "A ⊑ ∃r.B", Yes},
           {"role r, s, t ; r ⊑ s ; s ⊑ t", "role r, t ; r ⊑ t", Yes},
           {"role r, s ; r ≡ s ; transitive r", "transitive s", Yes},
           {"r(a, b) ; r(b, c) ; transitive r ; (∀r.A)(a)", "A(c)", Yes},
           {"(A ⊔ B)(a)", "A(a)", No},
           {"functional r ; A ⊑ ∃r.B ⊓ ∃r.C", "A ⊑ ∃r.(B ⊓ C)", Yes},
           {"A ⊑ ≥3 r.B", "A ⊑ ≥2 r.⊤", Yes},
           {"a = b ; A(a)", "A(b)", Yes},
           {"A(a) ; (¬A)(a)", "B ⊑ C", Yes},
       }) {
    INFO(premises << " asked for " << goal);
    CHECK(follows(parse(premises).ontology, goal) == expected);
  }
}

TEST_CASE("the reasoner copes with exponentially many sets of universals", "[reasoner]") {
  std::string text = "transitive p\np ≡ h⁻\nA30 ⊑ G\n∃h.D7 ⊑ E\n";
  for (int at = 0; at < 30; ++at) {
    text += fmt::format("A{0} ⊑ ∃h.(A{1} ⊓ B{0}) ⊓ ∃h.A{1}\n∃p.B{0} ⊓ G ⊑ D{0}\n", at, at + 1);
  }
  CHECK(follows(parse(text).ontology, "A0 ⊑ E") == Answer::Yes);
  CHECK(follows(parse(text).ontology, "A8 ⊑ E") == Answer::No);
}

TEST_CASE("each kind of axiom can be a goal", "[reasoner]") {
  const auto ontology = [](const std::string& axioms) {
    return parse("Prefix(:=<urn:x#>) Ontology(" + axioms + ")").ontology;
  };
  for (const auto& [premises, goal] : std::vector<std::pair<std::string, std::string>>{
           {"EquivalentClasses(:A ObjectUnionOf(:B :C)) DisjointClasses(:B :C)", "DisjointUnion(:A :B :C)"},
           {"SubObjectPropertyOf(:r :s) FunctionalObjectProperty(:s)", "FunctionalObjectProperty(:r)"},
           {"InverseObjectProperties(:r :s) FunctionalObjectProperty(:s)", "InverseFunctionalObjectProperty(:r)"},
           {"SubObjectPropertyOf(:r :s) ReflexiveObjectProperty(:r)", "ReflexiveObjectProperty(:s)"},
           {"AsymmetricObjectProperty(:r)", "IrreflexiveObjectProperty(:r)"},
           {"SubObjectPropertyOf(:r :s) AsymmetricObjectProperty(:s)", "AsymmetricObjectProperty(:r)"},
           {"SubObjectPropertyOf(:r :s) DisjointObjectProperties(:s :t)", "DisjointObjectProperties(:r :t)"},
           {"InverseObjectProperties(:r :r)", "SymmetricObjectProperty(:r)"},
           {"ClassAssertion(:A :a) ClassAssertion(:B :b) DisjointClasses(:A :B)", "DifferentIndividuals(:a :b)"},
           {"SameIndividual(:a :b) SameIndividual(:b :c)", "SameIndividual(:a :c)"},
           {"ObjectPropertyRange(:r :A) ClassAssertion(ObjectComplementOf(:A) :b)",
            "NegativeObjectPropertyAssertion(:r :a :b)"},
           {"SubDataPropertyOf(:p :q) SubDataPropertyOf(:q :v)", "SubDataPropertyOf(:p :v)"},
           {"SubDataPropertyOf(:p :q) DataPropertyDomain(:q :A)", "DataPropertyDomain(:p :A)"},
           {"DataPropertyRange(:p xsd:byte)", "DataPropertyRange(:p xsd:integer)"},
           {"SubDataPropertyOf(:p :q) FunctionalDataProperty(:q)", "FunctionalDataProperty(:p)"},
           {R"(SubDataPropertyOf(:p :q) DataPropertyAssertion(:p :a "1"^^xsd:integer))",
            R"(DataPropertyAssertion(:q :a "1"^^xsd:integer))"},
       }) {
    INFO(premises << " asked for " << goal);
    CHECK(follows(ontology(premises), ontology(goal)) == Answer::Yes);
    CHECK(follows(ontology("SubClassOf(:X :Y)"), ontology(goal)) != Answer::Yes);
  }
}

TEST_CASE("the reasoner knows the values of datatypes", "[reasoner]") {
  const auto can_have = [](const std::string& value, const std::string& range) {
    return opposite(follows(parse("Prefix(:=<urn:x#>) Ontology(DataPropertyAssertion(:p :a " + value +
                                  ") DataPropertyRange(:p " + range + "))")
                                .ontology,
                            "⊤ ⊑ ⊥"));
  };
  const std::string adult = R"(DatatypeRestriction(xsd:integer xsd:minInclusive "18"^^xsd:integer))";
  CHECK(can_have(R"("18"^^xsd:int)", adult) == Answer::Yes);
  CHECK(can_have(R"("17"^^xsd:integer)", adult) == Answer::No);
  CHECK(can_have(R"("18.0"^^xsd:decimal)", adult) == Answer::Yes);
  CHECK(can_have(R"("18")", adult) == Answer::No);
  CHECK(can_have(R"("300"^^xsd:integer)", "xsd:byte") == Answer::No);
}

}  // namespace elide::test
