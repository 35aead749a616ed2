/// Cases for each part of the reasoner beyond SHI, most of them too large for a random test to meet.
#include <catch2/catch.hpp>
#include <fmt/core.h>

#include "tests/support/problems.hpp"

namespace elide::test {
namespace {

struct Entailment {
  std::string premises;
  std::string goal;
  Answer expected = Answer::Yes;
};

/// With the usual tuning, with the saturation kept out where it can be, and with the two taking short turns.
void check(const std::vector<Entailment>& cases, const std::function<Ontology(const std::string&)>& read) {
  const std::array ways{Tuning{}, Tuning{.saturation_work = 0, .saturation_work_per_atom = 0, .saturation_share = 0},
                        Tuning{.search_slice = 1}};
  for (const Entailment& one : cases) {
    INFO(one.premises << " asked for " << one.goal);
    for (const Tuning& tuning : ways) CHECK(follows(read(one.premises), read(one.goal), tuning) == one.expected);
  }
}

void check_notation(const std::vector<Entailment>& cases) {
  check(cases, [](const std::string& text) { return parse("role f, g, q, r, s, t ; " + text).ontology; });
}

void check_owl(const std::vector<Entailment>& cases) {
  check(cases, [](const std::string& axioms) {
    return parse("Prefix(:=<urn:x#>) Prefix(swrlb:=<http://www.w3.org/2003/11/swrlb#>) Ontology(" + axioms + ")")
        .ontology;
  });
}

const char* const falsehood = "SubClassOf(owl:Thing owl:Nothing)";

}  // namespace

TEST_CASE("a successor under a functional role can be the parent", "[reasoner][sroiq]") {
  const std::string below_f = "functional f ; r⁻ ⊑ f ; s ⊑ f ; P ⊑ ∃r.X ; ";
  check_notation({
      {below_f + "X ⊑ ∃s.B", "P ⊑ B"},
      {below_f + "X ⊑ ∃s.B", "P ⊑ ∃s⁻.X"},
      {below_f + "X ⊑ ∃s.B", "X ⊑ B", Answer::No},
      {below_f + "X ⊑ ∃s.B ; P ⊑ ≥2 r.X ⊓ ≤1 s⁻.⊤", "P ⊑ ⊥"},
      {below_f + "X ⊑ ∃s.C ⊓ ∃t.C ⊓ ≤1 g.C ; s ⊑ g ; t ⊑ g ; P ⊑ ∀t⁻.¬X", "P ⊑ ⊥"},
      {below_f + "X ⊑ ∃s.⊤ ; G ⊑ ∃q.P ⊓ ∀r⁻.¬P ; functional g ; s⁻ ⊑ g ; q⁻ ⊑ g", "G ⊑ ⊥"},
  });
}

TEST_CASE("the reasoner counts", "[reasoner][sroiq]") {
  check_notation({
      {"A ⊑ =2 r.B ⊓ ∃r.C ⊓ ∃r.D ; C ⊑ B ; D ⊑ B ⊓ ¬C", "A ⊑ ∀r.(¬B ⊔ C ⊔ D)"},
      {"A ⊑ =2 r.B ⊓ ∃r.C ⊓ ∃r.D ; C ⊑ B ; D ⊑ B", "A ⊑ ∀r.(¬B ⊔ C ⊔ D)", Answer::No},
      {"A ⊑ ≤2 r.⊤ ⊓ ∃r.B ⊓ ∃r.C ⊓ ∃r.D ; disjoint B, C, D", "A ⊑ ⊥"},
      {"A ⊑ ≥1000000 r.B ⊓ ≥1000000 r.C ⊓ ≤1500000 r.⊤", "A ⊑ ≥500000 r.(B ⊓ C)"},
      {"A ⊑ ≥1000000 r.B ⊓ ≥1000000 r.C ⊓ ≤1500000 r.⊤", "A ⊑ ≥500001 r.(B ⊓ C)", Answer::No},
      // It has only infinite models.
      {"A ⊑ ∃r.B ⊓ ∀r⁻.⊥ ; B ⊑ ∃r.B ; ⊤ ⊑ ≤1 r⁻.⊤", "A ⊑ ⊥", Answer::No},
  });
}

TEST_CASE("the reasoner knows that a nominal is one element", "[reasoner][sroiq]") {
  const std::string spy = "⊤ ⊑ ∃s.{o} ; (≤2 s⁻.⊤)(o)";
  check_notation({
      {spy, "⊤ ⊑ ≤2 r.⊤"},
      {spy, "⊤ ⊑ ≤1 r.⊤", Answer::No},
      {spy + " ; A ⊑ ∃r.B ⊓ ∀r⁻.⊥ ; B ⊑ ∃r.B ; ⊤ ⊑ ≤1 r⁻.⊤", "A ⊑ ⊥"},
      {"A ⊑ ∃r.({o} ⊓ B) ⊓ ∃s.{o}", "A ⊑ ∃s.B"},
      {"⊤ ⊑ {a}", "a = b"},
      {"⊤ ⊑ A ; r(a, c)", "(C ⊔ ∃∇.(A ⊓ {b}))(a)"},
      {"A ⊑ B", "({b} ⊔ ∃∇.¬{c})(c)"},
  });
}

TEST_CASE("a name with a definition keeps all that is said of it", "[reasoner][sroiq]") {
  check_notation({
      {"A ≡ B ⊓ ∃r.C ; A ⊑ ∃s.D ; E ⊑ B ⊓ ∃r.C", "E ⊑ ∃s.D"},
      {"A ≡ ∃r.C ; A ≡ ∃s.D ; E ⊑ ∃s.D", "E ⊑ ∃r.C"},
      {"A ≡ ∃r.A ; E ⊑ ∃r.∃r.A", "E ⊑ ∃r.∃r.∃r.∃r.⊤"},
      {"A ≡ ∃r.A ; E ⊑ ∃r.E", "E ⊑ A", Answer::No},
  });
}

TEST_CASE("a range holds at the end of each chain", "[reasoner][sroiq]") {
  check_notation({
      {"r ∘ s ⊑ t ; ⊤ ⊑ ∀t.A", "∃r.∃s.B ⊑ ∃r.∃s.A"},
      {"r ∘ s ⊑ t ; ⊤ ⊑ ∀t.A ; ⊤ ⊑ ∀s.C ; C ⊑ A", "∃t.⊤ ⊑ ∃t.A"},
      {"r ∘ s ⊑ t ; ∃t.⊤ ⊑ A ; ⊤ ⊑ ∀s.A", "∃r.∃s.⊤ ⊑ A"},
      {"r ∘ s ⊑ t ; ∃t.⊤ ⊑ A", "∃r.⊤ ⊑ A", Answer::No},
  });
}

TEST_CASE("chains nest to any depth, and some that are not regular are decided too", "[reasoner][sroiq]") {
  std::string doubling = "r ⊑ p0 ; ";
  for (int at = 0; at < 7; ++at) doubling += fmt::format("p{0} ∘ p{0} ⊑ p{1} ; ", at, at + 1);
  const auto path_of = [](int edges) {
    std::string text = "A0 ⊑ A";
    for (int at = 0; at < edges; ++at) text += fmt::format(" ; A{} ⊑ ∃r.A{}", at, at + 1);
    return text + fmt::format(" ; A{} ⊑ B", edges);
  };
  check_notation({
      {doubling + path_of(128), "A0 ⊑ ∃p7.B"},
      {doubling + path_of(127), "A0 ⊑ ∃p7.⊤", Answer::No},
      {"f ∘ r ⊑ s ; g ∘ s ⊑ r", "∃f.∃g.∃f.∃g.∃s.B ⊑ ∃f.∃r.B"},
      {"f ∘ r ⊑ s ; g ∘ s ⊑ r", "∃f.∃f.∃r.B ⊑ ∃s.B", Answer::No},
      {"f ∘ r ∘ g ⊑ r", "∃f.∃f.∃r.∃g.∃g.B ⊑ ∃r.B"},
      {"f ∘ r ∘ g ⊑ r", "∃f.∃f.∃f.∃f.∃r.∃g.∃g.∃g.∃g.B ⊑ ∃r.B", Answer::Unknown},
  });
}

TEST_CASE("the reasoner counts data values", "[reasoner][sroiq]") {
  const auto having = [](int count, const char* property, const char* individual) {
    return fmt::format(R"(ClassAssertion(DataMinCardinality({} {} DataOneOf("1" "2" "3")) {}) )", count, property,
                       individual);
  };
  const std::string disjoint = "DisjointDataProperties(:d :e) ";
  check_owl({
      {disjoint + having(2, ":d", ":a") + having(2, ":e", ":a"), falsehood},
      {disjoint + having(2, ":d", ":a") + having(1, ":e", ":a"), falsehood, Answer::No},
      {"HasKey(owl:Thing () (:d)) " + having(2, ":d", ":a") + having(2, ":d", ":b"), "SameIndividual(:a :b)"},
      {"HasKey(owl:Thing () (:d)) " + having(2, ":d", ":a") + having(1, ":d", ":b"), "SameIndividual(:a :b)",
       Answer::No},
      {"DataPropertyRange(:d xsd:integer)", "SubDataPropertyOf(:d :e)", Answer::No},
      {R"(DataPropertyRange(:d DataOneOf("1")) DataPropertyDomain(:d DataHasValue(:e "1")))",
       "SubDataPropertyOf(:d :e)"},
      {"SubDataPropertyOf(:d owl:topDataProperty) DataPropertyDomain(:d :A)", "DataPropertyDomain(:d :B)", Answer::No},
      {R"(SubClassOf(DataSomeValuesFrom(:d :e rdfs:Literal) owl:Nothing) DataPropertyAssertion(:d :a "1"))", falsehood,
       Answer::Unknown},
  });
}

TEST_CASE("rules apply to named individuals, along chains and with built-ins", "[reasoner][sroiq]") {
  const std::string path =
      "TransitiveObjectProperty(:r) ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:r :b _:c) ";
  const std::string adults =
      R"(DataPropertyAssertion(:age :a "20"^^xsd:int) DataPropertyAssertion(:age :b "9"^^xsd:int)
         DLSafeRule(Body(DataPropertyAtom(:age Variable(:x) Variable(:v))
                         BuiltInAtom(swrlb:greaterThan Variable(:v) "17"^^xsd:integer)) Head(ClassAtom(:A Variable(:x)))))";
  const std::string to_any =
      "DLSafeRule(Body(ObjectPropertyAtom(:r Variable(:x) Variable(:y))) Head(ClassAtom(:A Variable(:x))))";
  check_owl({
      {path + "DLSafeRule(Body(ObjectPropertyAtom(:r Variable(:x) _:c)) Head(ClassAtom(:A Variable(:x))))",
       "ClassAssertion(:A :a)"},
      {path + to_any, "ClassAssertion(:A :a)"},
      {path + to_any, "ClassAssertion(:A :b)", Answer::No},
      {adults, "ClassAssertion(:A :a)"},
      {adults, "ClassAssertion(:A :b)", Answer::No},
      {"ClassAssertion(:A :a) DLSafeRule(Body(ClassAtom(:A Variable(:x))) "
       "Head(BuiltInAtom(<http://sqwrl.stanford.edu/ontologies/built-ins/3.4/sqwrl.owl#select> Variable(:x))))",
       falsehood, Answer::No},
  });
}

}  // namespace elide::test
