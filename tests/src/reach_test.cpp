/// Names beside the rest of OWL 2: which of them go, and what must still follow whether they go or not.
#include <catch2/catch.hpp>

#include "tests/support/problems.hpp"

namespace elide::test {
namespace {

struct Reach {
  const char* problem;
  const char* consequence;
  MethodId method = MethodId::Auto;
};

Solution solved_and_checked(const Reach& one) {
  Solution solution = solve(one.problem, {.method = one.method});
  CHECK(follows(solution.input.ontology, one.consequence) == Answer::Yes);
  CHECK(follows(solution.result.ontology, one.consequence) == Answer::Yes);
  CHECK(follows(solution.input.ontology, solution.result.ontology) != Answer::No);
  return solution;
}

}  // namespace

TEST_CASE("roles of every kind go", "[reach]") {
  for (const Reach& one : std::vector<Reach>{
           {"r(a, b) ; r ⊑ s ; forget r", "s(a, b)"},
           {"r(a, b) ; symmetric r ; r ⊑ s ; forget r", "s(b, a)"},
           {"r(a, b) ; (∀r.B)(a) ; forget r", "B(b)"},
           {"r(a, b) ; r(b, c) ; transitive r ; (∀r.B)(a) ; forget r", "B(c)"},
           {"A ⊑ ∃r.B ; ⊤ ⊑ ∀r.C ; D ⊑ ∃r.{a} ; B ⊓ C ⊑ ⊥ ; D(b) ; forget r", "A ⊑ ⊥ ; C(a)"},
           {"A ⊑ ∃r.B ; B ⊑ ∃s.{o} ; ⊤ ⊑ ∀s.C ; A(a) ; forget r", "C(o)"},
           {"symmetric r ; A ⊑ ∃r.B ; B ⊑ ∀r.C ; forget r", "A ⊑ C"},
           {"reflexive r ; r ∘ s ⊑ t ; forget r", "s ⊑ t"},
           {"r(a, b) ; r(b, c) ; r ∘ r ⊑ s ; forget r", "s(a, c)"},
           {"r(a, b) ; r(c, b) ; functional r ; asymmetric r ; r ⊑ s ; forget r", "s(a, b)"},
           {"r(a, b) ; disjoint r, s ; r ⊑ t ; forget r", "t(a, b) ; (¬∃s.{b})(a)"},
           {"r ⊑ s ; A ⊑ =2 r.B ; forget r", "A ⊑ ≥2 s.B"},
           {"r ⊑ s ; functional r⁻ ; A ⊑ ∃r.B ; forget r", "A ⊑ ∃s.B"},
           {"reflexive r ; A ⊑ ∀r.B ; forget r", "A ⊑ B"},
           {"reflexive r ; transitive r ; r ⊑ s ; transitive s ; forget r", "reflexive s"},
           {"asymmetric r ; s ⊑ r ; A ⊑ ∃r.B ; ∃r.B ⊑ C ; forget r", "A ⊑ C ; asymmetric s"},
           {"irreflexive r ; A ⊑ ∃r.Self ; forget r", "A ⊑ ⊥"},
           {"A ⊑ ∃r.B ; ∃r.B ⊑ D ; owl SubClassOf(:B DataSomeValuesFrom(:d xsd:integer)) ; forget r", "A ⊑ D"},
           {"A ⊑ ∃r.B ; owl SubClassOf(:B DataSomeValuesFrom(:d xsd:integer)) ; owl DataPropertyRange(:d xsd:string) ; "
            "forget r",
            "A ⊑ ⊥"},
           {"Port ⊑ =1 binding ; Port ⊑ A ; forget binding", "Port ⊑ A"},
           {"functional r ; A ⊑ ∃r.B ; C ⊑ ∃r.D ; B ⊓ D ⊑ ⊥ ; forget r", "A ⊓ C ⊑ ⊥"},
           {"functional r⁻ ; A ⊑ ∃r.B ; B ⊑ ∃r⁻.C ; forget r", "A ⊑ C"},
           {"transitive r ; r ⊑ s ; A ⊑ ∃r.B ; B ⊑ ∃r.C ; forget r", "A ⊑ ∃s.C"},
           {"s ∘ r ⊑ t ; A ⊑ ∃r.B ; forget r", "∃s.A ⊑ ∃t.B"},
           {"r ∘ s ⊑ r ; transitive s ; t ⊑ r ; A ⊑ ∀r.B ; forget r", "A ⊑ ∀t.∀s.∀s.B"},
           {"A ⊑ ∃r.D ; D ⊑ ∃s.X ; X ⊑ E ; r ∘ s ⊑ t ; forget X, r", "A ⊑ ∃t.E"},
           {"A ⊑ ∃r.D ; D ⊑ ∃s.E ; s ⊑ q ; r ∘ q ⊑ t ; forget s, r", "A ⊑ ∃t.E"},
       }) {
    INFO(one.problem);
    CHECK(solved_and_checked(one).left().empty());
  }
}

TEST_CASE("classes go beside counting, inverse roles, nominals and assertions", "[reach]") {
  for (const Reach& one : std::vector<Reach>{
           {"X ⊑ ∀s.(A ⊔ B) ; Y ⊑ ∀s.¬A ; X(a) ; Y(b) ; s(a, c) ; forget A", "X ⊓ Y ⊑ ∀s.B"},
           {"A ⊑ ∃r.X ; ∃r.X ⊑ D ; X ⊑ ∃s.{o} ; forget X", "A ⊑ D ⊓ ∃r.∃s.{o}"},
           {"B ⊑ X ; ∃r.X ⊑ X ; X ⊑ C ; transitive r ; forget X", "∃r.∃r.B ⊑ C"},
           {"A ⊑ ≥2 r.X ; ∃r.X ⊑ B ; forget X", "A ⊑ B ⊓ ≥2 r"},
           {"A ⊑ =2 r.X ; X ⊑ B ; C ⊑ X ; forget X", "A ⊑ ≥2 r.B ⊓ ≤2 r.C"},
           {"A ⊑ ≥3 r.X ; ≥2 r.X ⊑ B ; forget X", "A ⊑ B"},
           {"A ⊑ ≤1 r.X ; B ⊑ ∀r.(X ⊔ E) ; C ⊑ ∃r.X ; forget X", "A ⊓ B ⊑ ≤1 r.¬E"},
           {"A ⊑ ∀r.X ; B ⊑ ∃r.¬X ; C ⊑ ¬X ; reflexive r ; forget X", "A ⊓ C ⊑ ⊥"},
           {"A ⊑ ∀r.X ; B ⊑ ∃s.(¬X ⊓ A) ; C ⊑ ∃r.Self ; forget X", "B ⊑ ∃s.¬C"},
           {"X ≡ M ⊓ ∀f.P ; P ⊑ Q ; Y ⊑ =1 f ; forget P", "X ⊑ ∀f.Q ; M ⊑ X ⊔ ∃f.⊤"},
           {"functional r ; A ⊑ ∃r.X ; B ⊑ ∃r.¬X ; forget X", "A ⊓ B ⊑ ⊥"},
           {"A ⊑ ∃t.X ; ∃r.X ⊓ ∃s.X ⊑ H ; L ⊑ X ; C ⊑ ∃r⁻.⊤ ⊔ D ; forget X", "A ⊑ ∃t.∀r⁻.(H ⊔ ∀s.¬L)",
            MethodId::Uniform},
           {"A ⊑ ∃r.X ; X ⊑ ∃s.B ; r ∘ s ⊑ r ; t ∘ r ⊑ r ; C ⊓ ∃r.X ⊑ ∃r.B ; forget X", "C ⊓ ∃t.A ⊑ ∃r.B"},
       }) {
    INFO(one.problem);
    CHECK(solved_and_checked(one).left().empty());
  }
}

TEST_CASE("nothing is lost or made up where features meet", "[reach]") {
  for (const Reach& one : std::vector<Reach>{
           // A counted existential is met by the parent.
           {"A ⊑ ∃s.(¬X ⊓ ∃r.B) ; B ⊑ ∃r⁻.X ; B ⊑ ≤1 r⁻ ; forget X", "A ⊑ ⊥"},
           {"B ⊑ ∃r⁻.X ; B ⊑ ≤1 r⁻ ; C ⊑ ∃s⁻.¬X ; C ⊑ ≤1 s⁻ ; forget X", "∃r.B ⊓ ∃s.C ⊑ ⊥", MethodId::Uniform},
           {"B ⊑ ∃r⁻.X ; B ⊑ ≤1 r⁻ ; (¬X ⊓ (A ⊔ ∃r.B))(a) ; (¬X)(b) ; forget X", "A(a)", MethodId::Uniform},
           {"A ⊑ ∃s.(∀p.¬C ⊓ ∃r.B) ; B ⊑ ∃r⁻.∃p.C ; B ⊑ ≤1 r⁻ ; forget p", "A ⊑ ⊥"},
           // A ≤n makes two successors one.
           {"C ⊑ ≤1 r ; A ⊑ ∃r.X ; B ⊑ ∃r.¬X ; forget X", "A ⊓ B ⊓ C ⊑ ⊥"},
           {"functional f ; r ⊑ f ; s ⊑ f ; A ⊑ ∀r.X ; B ⊑ ∀s.¬X ; forget X", "A ⊓ B ⊓ ∃r.⊤ ⊓ ∃s.⊤ ⊑ ⊥"},
           {"A ⊑ ≤1 r.X ; B ⊑ ∃r.(X ⊓ E) ; L ⊑ X ; forget X", "A ⊓ B ⊓ ∃r.L ⊑ ∃r.(L ⊓ E)"},
           // A successor counts an edge that a role below forces.
           {"A ⊑ ∃r.(≤1 r⁻ ⊓ ∃t⁻.B) ; t ⊑ r ; forget r", "A ⊑ B"},
           {"A ⊑ ∃r.(≤1 r⁻ ⊓ ∃r.Self ⊓ B) ; forget r", "A ⊑ B"},
           // A universal reaches the end of a path.
           {"A ⊑ ∃r.D ; D ⊑ ∃s.E ; D ⊑ ∀s.(F ⊓ ∀s.G) ; r ∘ s ⊑ t ; forget r", "A ⊑ ∃t.(E ⊓ F)"},
           // Other roles see an edge only from its far end.
           {"A ⊑ ∃r⁻.B ; r ⊑ s ; r ⊑ t ; ⊤ ⊑ ∀s.E ; forget r", "A ⊑ E"},
           {"A ⊑ ∃r.B ; t ∘ r⁻ ⊑ u ; B ⊑ ∃t⁻.C ; ∃u⁻.C ⊑ E ; forget r", "A ⊑ E"},
           // Every model has an individual.
           {"B ⊑ ∃∇.{a} ; A ⊑ ≥2 r.B ; E ⊑ ≤1 r ; forget r", "A ⊓ E ⊑ ⊥"},
           {"⊤ ⊑ ∃∇.({a} ⊓ C) ; A ⊑ ≥2 r.B ; E ⊑ ≤1 r ; forget r", "A ⊓ E ⊑ ⊥"},
           // A nominal leads to an anonymous individual.
           {"(∃r.K)(c) ; (A ⊔ ∀r.X)(c) ; K ⊑ {a} ; owl ClassAssertion(:K _:b) ; "
            "owl ClassAssertion(ObjectComplementOf(:X) _:b) ; forget X",
            "A(c)"},
       }) {
    INFO(one.problem);
    solved_and_checked(one);
  }
}

TEST_CASE("the guarantee names the logic that was kept", "[reach]") {
  const auto logic_of = [](const char* problem) { return solve(problem, {.method = MethodId::Auto}).report.logic; };
  CHECK(logic_of("B ⊑ ∃r.A ; C ⊑ ∃r.¬A ; forget A") == "ALC");
  CHECK(logic_of("N ⊑ {a} ; B ⊑ ∃r.A ; C ⊑ ∃r.¬A ; forget A") == "EL");
  CHECK(logic_of("B ⊑ A ; A ⊑ ∃r.(C ⊓ ∀r⁻.(A ⊔ ¬D)) ; A ⊑ ∃s.(C ⊓ ∀s⁻.(A ⊔ ¬E)) ; forget A") == "ELI");
  CHECK(logic_of("r ∘ s ⊑ t ; A ⊑ ∃r.B ; B ⊑ ∃s.C ; D ⊑ ∃q⁻.E ; forget r") == "EL");
}

TEST_CASE("a role that is not simple is said to be reflexive, and never to have a loop", "[reach]") {
  const Solution solution = solve("reflexive r ; r ⊑ s ; transitive s ; forget r", {.method = MethodId::Auto});
  CHECK(axioms_of(solution.result.ontology) == axioms_of("reflexive s ; transitive s"));
}

TEST_CASE("one name stays for the cycles that it is on together", "[reach]") {
  const std::string problem =
      "K ⊑ ∃q.H ; H ⊑ ∃r.A ⊓ ∃r.B ⊓ ∃r.C ; A ⊑ KA ⊓ ∃s.H ; B ⊑ KB ⊓ ∃s.H ; C ⊑ KC ⊓ ∃s.H ; forget H, A, B, C";
  const std::unique_ptr<Heuristic> hub_first = given_order();
  ForgetOptions options{.method = MethodId::Auto, .order = hub_first.get()};
  options.tuning.backtrack_names = 0;
  options.tuning.first_allowance = 1'000;
  CHECK(solve(problem, options).left() == Strings{"H"});
  options.tuning.second_start_work = 0;
  CHECK(solve(problem, options).left().size() == 3);
}

}  // namespace elide::test
