/// Each rule three ways: it fires, it does not fire, and it preserves meaning.
#include <set>

#include <catch2/catch.hpp>

#include "tests/support/oracle.hpp"
#include "tests/support/problems.hpp"

namespace elide::test {
namespace {

struct Case {
  Rule rule;
  const char* fires;
  const char* result;  ///< Null where the oracle alone judges it.
  const char* does_not_fire;
  MethodId method = MethodId::Semantic;
};

constexpr std::array cases{
    Case{Rule::Purify, "B ⊑ ∃r.A ; forget A", "B ⊑ ∃r.⊤", "B ⊑ A ; A ⊑ C ; forget A"},
    Case{Rule::Purify, "B ⊑ ∃r.¬A ⊔ C ; forget A", "B ⊑ C ⊔ ∃r.⊤", "B ⊑ =1 r.A ; forget A"},
    Case{Rule::CyclePurify, "A ⊑ C ⊓ ∃r.A ; ∃s.A ⊑ D ; B ⊑ C ; forget A", "B ⊑ C", "B ⊑ A ; A ⊑ C ⊓ ∃r.A ; forget A"},
    Case{Rule::Definition, "A ≡ B ⊓ ∃r.C ; D ⊑ ∃s.A ⊓ ∃r.¬A ; forget A", "D ⊑ ∃s.(B ⊓ ∃r.C) ; D ⊑ ∃r.(¬B ⊔ ∀r.¬C)",
         "A ≡ B ⊓ ∃r.A ; D ⊑ A ; forget A"},
    Case{Rule::Ackermann, "B ⊑ A ; C ⊑ A ; D ⊑ ∃r.¬A ; forget A", "D ⊑ ∃r.(¬B ⊓ ¬C)",
         "B ⊑ ∃r.A ; C ⊑ ∃r.¬A ; forget A"},
    Case{Rule::Ackermann, "B ⊑ ≤1 r.A ; C ⊑ A ; transitive s ; forget A", "B ⊑ ≤1 r.C ; transitive s",
         "B ⊑ =1 r.A ; A ⊑ C ; forget A"},
    Case{Rule::Unrolling, "B ⊑ A ; A ⊑ ∀r.A ; transitive r ; A ⊑ C ; forget A", "B ⊑ C ; B ⊑ ∀r.C ; transitive r",
         "B ⊑ A ; A ⊑ ∀r.A ; A ⊑ C ; forget A"},
    Case{Rule::RolePurify, "A ⊑ ∃r.B ; forget r", "A ⊑ ∃∇.B", "A ⊑ ≥2 r.B ; forget r"},
    Case{Rule::RolePurify, "A ⊑ B ⊔ ∀r.C ; C ⊑ D ; forget r", "C ⊑ D", "A ⊑ ∃r.B ; C ⊑ ∀r.D ; forget r"},
    Case{Rule::RoleReplacement, "r ≡ s⁻ ; A ⊑ =1 r.B ; forget r", "A ⊑ =1 s⁻.B", "r ⊑ s⁻ ; A ⊑ ∃r.B ; forget r"},
    Case{Rule::RoleAckermann, "r ⊑ s ; A ⊑ ∃r.B ; C ⊑ ∀r.D ; forget r", "A ⊑ ∃s.B ; A ⊓ C ⊑ ∃s.(B ⊓ D)",
         "A ⊑ ∃r.B ⊓ ∃r⁻.C ; functional r ; forget r"},
    Case{Rule::RoleAckermann, "s ∘ s ⊑ r ; A ⊑ ∀r.B ; forget r", "A ⊑ ∀s.∀s.B",
         "s ⊑ r ; transitive r ; A ⊑ ∀r.B ; forget r"},
    Case{Rule::CaseSplitting, "(∃r.A ⊔ ∃s.A)(a) ; B ⊑ ∃r.¬A ; forget A", nullptr,
         "C ⊑ ∃r.A ⊔ ∃s.A ; B ⊑ ∃r.¬A ; forget A"},
    Case{Rule::Clausify, "∃s.C ⊓ D ⊑ A ⊓ C ; B ⊑ ∃r.¬A ; forget A", nullptr, "C ⊑ A ; A ⊑ B ; forget A"},
    Case{Rule::Surfacing, "B ⊑ ∀r.∀s.A ; D ⊑ ∃r.¬A ; forget A", "D ⊑ ∃r.∀s⁻.∀r⁻.¬B",
         "B ⊑ ∀r.A ⊔ ∀s.A ; D ⊑ ∃r.¬A ; forget A"},
    Case{Rule::Skolemization, "(∃r.A)(a) ; B ⊑ ∃s.¬A ; forget A", "r(a, n1) ; B ⊑ ∃s.¬{n1}",
         "C ⊑ ∃r.A ; B ⊑ ∃s.¬A ; forget A"},
    Case{Rule::SignSwitching, "B ⊑ ∃r.A ; A ⊑ C ; forget A", "B ⊑ ∃r.C", "B ⊑ ∃r.¬A ; C ⊑ A ; forget A"},
    Case{Rule::Condensing, "⊤ ⊑ A ⊔ ∀r.∀r⁻.(A ⊔ D) ; B ⊑ ∃s.¬A ; forget A", "B ⊑ ∃s.(D ⊔ ∀r.⊥)",
         "C ⊑ A ⊔ ∀r.∀r⁻.(A ⊔ D) ; B ⊑ ∃s.¬A ; forget A"},
    Case{Rule::Condensing, "C ⊑ A ⊔ ∀r.∀r⁻.A ; B ⊑ ∃s.¬A ; forget A", "B ⊑ ∃s.(¬C ⊔ ∀r.⊥)",
         "C ⊑ A ⊔ ∀r.∀r.A ; B ⊑ ∃s.¬A ; forget A"},
    Case{Rule::Definer, "A ⊑ ∃s.∀r.B ; (∃r.C)(a) ; forget r", nullptr, "A ⊑ ∀r.B ; C ⊑ ∃r.∃r.D ; forget r"},
    Case{Rule::Rewriting, "A ⊑ ∃r.B ; ∃r⁻.C ⊑ D ; forget r", "A ⊑ ∃∇.B ; A ⊓ C ⊑ ∃∇.(B ⊓ D)",
         "A ⊑ ∃r.B ; C ⊑ ∀r.D ; forget r"},
    Case{Rule::Simplification, "D ⊑ ∃r.(A ⊓ B) ; A ⊑ C ; B ⊑ C ; forget A", "D ⊑ ∃r.B ; B ⊑ C",
         "D ⊑ ∃r.(A ⊓ B) ; A ⊑ C ; forget A"},
    Case{Rule::Tautology, "B ⊑ A ; A ⊑ B ⊔ C ; forget A", "", "B ⊑ A ; A ⊑ C ; forget A"},
    Case{Rule::Subsumption, "B ⊑ A ; A ⊑ D ; B ⊑ C ; C ⊑ D ; forget A", "B ⊑ C ; C ⊑ D",
         "B ⊑ A ; A ⊑ D ; B ⊑ C ; forget A"},
    Case{Rule::Subsumption, "A ⊑ ∃s.B ; ∃r.∃s.B ⊑ X ; X ⊑ ∃s.B ; r ∘ s ⊑ s ; forget X", "A ⊑ ∃s.B ; r ∘ s ⊑ s",
         "∃r.∃s.B ⊑ X ; X ⊑ ∃s.B ; s ∘ r ⊑ s ; forget X"},
    Case{Rule::Simplification, "A ⊑ ∃t.(∃r.∃s.B ⊓ X) ; X ⊑ ∃s.B ; r ∘ s ⊑ s ; forget X", "A ⊑ ∃t.∃r.∃s.B ; r ∘ s ⊑ s",
         "A ⊑ ∃t.(∃r.∃s.B ⊓ X) ; X ⊑ ∃s.B ; s ∘ r ⊑ s ; forget X"},
    Case{Rule::Grouping, "A ⊑ ∃r.∃s.X ; B ⊑ ∃r.∃s.X ; X ⊑ C ⊔ ∃r.(D ⊓ E) ; forget X", "A ⊔ B ⊑ ∃r.∃s.(C ⊔ ∃r.(D ⊓ E))",
         "A ⊑ ∃r.∃s.X ; B ⊑ ∃r.∃s.X ; X ⊑ C ⊓ ∃r.(D ⊓ E) ; forget X"},
    Case{Rule::Combination, "B ⊑ ∀r.A ; C ⊑ ∃r.¬A ; forget A", "C ⊑ ∃r.⊤ ; disjoint B, C",
         "B ⊑ A ; C ⊑ ∃r.¬A ; forget A", MethodId::Uniform},
    Case{Rule::RoleCombination, "A ⊑ ∃r.B ; C ⊑ ∀r.¬B ; forget r", "disjoint A, C", "C ⊑ ∀r.¬B ; forget r",
         MethodId::Uniform},
    Case{Rule::Resolution, "B ⊑ ∀r.(A ⊔ E) ; C ⊑ ∀r.(¬A ⊔ D) ; forget A", "B ⊓ C ⊑ ∀r.(D ⊔ E)",
         "B ⊑ ∀r.A ; C ⊑ ∃r.¬A ; forget A", MethodId::Uniform},
    Case{Rule::EliClass, "B ⊑ ∃r.A ; A ⊑ C ; ∃r.A ⊑ D ; forget A", "B ⊑ ∃r.C ; B ⊑ D", "B ⊑ ∃r.A ; A ⊑ C ; forget A",
         MethodId::Eli},
    Case{Rule::EliRole, "B ⊑ ∃r.A ; A ⊑ C ; ∃r.C ⊑ D ; forget r", "A ⊑ C ; B ⊑ D", "∃r.C ⊑ D ; forget r",
         MethodId::Eli},
    Case{Rule::Approximation, "B ⊑ A ; A ⊑ C ⊓ ∃r.A ; forget A", nullptr, "B ⊑ A ; A ⊑ C ; forget A",
         MethodId::Approximate},
    Case{Rule::Completion, "A ⊑ C ⊓ ∀r.A ; A(a) ; r(a, b) ; forget A", nullptr, "A ⊑ C ⊓ ∀r.A ; A(a) ; forget A",
         MethodId::Approximate},
    Case{Rule::LinkRestoration, "A ⊑ ∃r.∃r.∃r.B ; B ⊑ X ; ∃r.X ⊑ X ; X ⊑ ∃s.K ; forget X", nullptr,
         "B ⊑ A ; A ⊑ C ⊓ ∃r.A ; forget A", MethodId::Approximate},
    Case{Rule::Functionality, "functional r ; B ⊑ ∃r.A ; C ⊑ ∃r.¬A ; forget A", nullptr,
         "B ⊑ ∃r.A ; C ⊑ ∃r.¬A ; forget A"},
    Case{Rule::Functionality, "functional r⁻ ; B ⊑ ∃r.A ; D ⊓ ∃r.A ⊑ C ; E ⊑ ∃s.A ; forget A", nullptr,
         "B ⊑ ∃r.A ; D ⊓ ∃r.A ⊑ C ; forget A"},
    Case{Rule::WayBack, "B ⊑ A ; A ⊑ ∃r.(C ⊓ ∃r⁻.A) ; forget A", "B ⊑ ∃r.C", "B ⊑ A ; A ⊑ ∃r.(C ⊓ ∃s⁻.A) ; forget A"},
    Case{Rule::RoleChoice, "functional r ; r ⊑ s ; A ⊑ ∃r.B ; C ⊑ ∃r.D ; forget r",
         "A ⊑ ∃s.B ; C ⊑ ∃s.D ; A ⊓ C ⊑ ∃s.(B ⊓ D)", "functional r ; r ⊑ s ; A ⊑ ∃r.B ; C ⊑ ∃r⁻.D ; forget r"},
    Case{Rule::RoleAbstraction, "A ⊑ ≥3 r.B ; C ⊑ ≤2 r ; forget r", "disjoint A, C",
         "A ⊑ ≥3 r.B ; C ⊑ ≤2 r ; s ⊑ r ; forget r", MethodId::Uniform},
    Case{Rule::RolePaths, "r ∘ s ⊑ t ; A ⊑ ∃r.B ; B ⊑ ∃s.C ; forget r", "A ⊑ ∃t.C ; B ⊑ ∃s.C",
         "r ∘ s ⊑ t ; A ⊑ ∃r.B ; B ⊑ ∃s.C ; B ⊑ ∀s.(D ⊔ E) ; forget r", MethodId::Auto},
    Case{Rule::FreshEdges, "asymmetric r ; t ⊑ r ; r ⊑ s ; A ⊑ ∃r.B ; forget r", "asymmetric t ; t ⊑ s ; A ⊑ ∃s.B",
         "asymmetric r ; r ⊑ s ; functional s ; A ⊑ ∃r.B ; forget r", MethodId::Uniform},
    Case{Rule::ElResolution, "N ⊑ {a} ; B ⊑ ∃r.A ; C ⊑ ∃r.¬A ; forget A", "N ⊑ {a} ; B ⊑ ∃r.⊤ ; C ⊑ ∃r.⊤",
         "N ⊑ {a} ; B ⊑ ∀r.A ; C ⊑ ∀r.¬A ; forget A", MethodId::Auto},
    Case{Rule::PullBack, "B ⊑ A ; A ⊑ ∃r.(C ⊓ ∀r⁻.(A ⊔ ¬D)) ; A ⊑ ∃s.(C ⊓ ∀s⁻.(A ⊔ ¬E)) ; forget A", nullptr,
         "B ⊑ A ; A ⊑ ∃r.(C ⊓ ∀r⁻.(A ⊔ ¬D)) ; A ⊑ ∃s.(C ⊓ ∀s⁻.(A ⊔ ¬E)) ; C ⊑ ∃r⁻.E ⊓ ∃s⁻.D ; forget A",
         MethodId::Auto},
    Case{Rule::AssertedRole, "r(a, b) ; r(b, c) ; transitive r ; r ⊑ s ; forget r", "s(a, b) ; s(a, c) ; s(b, c)",
         "r(a, b) ; r(d, c) ; N ⊑ {a} ; transitive r ; r ⊑ s ; forget r", MethodId::Uniform},
    Case{Rule::Inconsistency, "A(a) ; A ⊑ ∃r.A ⊓ ∀r.¬A ; forget A", "⊤ ⊑ ⊥", "B ⊑ A ; A ⊑ ∃r.A ⊓ ∀r.¬A ; forget A"},
    Case{Rule::WideDisjointness, "disjoint A, B, C ; D ⊑ A ; forget A", "disjoint B, C, D",
         "disjoint A, B ; D ⊑ A ; forget A"},
    Case{Rule::Module, "class A, B, C, D ; A ⊑ B ; C ⊑ ∃r.C ⊓ D ; forget C, D", "A ⊑ B", "A ⊑ C ; C ⊑ B ; forget C",
         MethodId::Eli},
};

Solution solve_case(const Case& one, const char* text, ForgetOptions options = {}) {
  options.method = one.method;
  options.tuning.wide_disjointness = 2;
  options.by_module = one.rule == Rule::Module;
  return solve(text, options);
}

void check_meaning(const Solution& solution) {
  INFO(Catch::Detail::stringify(axioms_of(solution.result.ontology)));
  const Ontology& input = solution.input.ontology;
  CHECK((solution.report.guarantee == Guarantee::Exact
             ? model_difference(input, solution.result.ontology, solution.forgotten)
             : countermodel(input, solution.result.ontology))
            .empty());
}

}  // namespace

TEST_CASE("every rule has a case", "[rules]") {
  // The rules for first-order formulas alone have theirs in first_order_test.cpp, and `fixpoint` in
  // src/fixpoint_test.cpp.
  std::set<Rule> covered{
      Rule::Input,           Rule::Miniscoping, Rule::QuantifierExchange, Rule::ConstraintResolution, Rule::Factoring,
      Rule::Unskolemization, Rule::Fixpoint};
  for (const Case& one : cases) covered.insert(one.rule);
  CHECK(covered.size() == rule_table.size());
}

TEST_CASE("a rule fires and preserves meaning", "[rules]") {
  for (const Case& one : cases) {
    INFO(info(one.rule).name << ": " << one.fires);
    const Solution solution = solve_case(one, one.fires);
    CHECK(solution.count(one.rule) > 0);
    CHECK(solution.left().empty());
    if (one.result != nullptr) CHECK(axioms_of(solution.result.ontology) == axioms_of(one.result));
    check_meaning(solution);
  }
}

TEST_CASE("a rule does not fire without its premises", "[rules]") {
  for (const Case& one : cases) {
    INFO(info(one.rule).name << ": " << one.does_not_fire);
    const Solution solution = solve_case(one, one.does_not_fire);
    CHECK(solution.count(one.rule) == 0);
    check_meaning(solution);
  }
}

TEST_CASE("a rule that is switched off does not fire", "[rules]") {
  for (const Case& one : cases) {
    if (info(one.rule).switch_help.empty()) continue;
    INFO(info(one.rule).name << ": " << one.fires);
    const Solution solution = solve_case(one, one.fires, without({one.rule}));
    CHECK(solution.count(one.rule) == 0);
    check_meaning(solution);
  }
}

TEST_CASE("a role below two others becomes a helper role", "[rules]") {
  const Solution solution = solve("r ⊑ s ; r ⊑ t ; A ⊑ ∃r.B ; forget r");
  CHECK(axioms_of(solution.result.ontology) == axioms_of("h1 ⊑ s ; h1 ⊑ t ; A ⊑ ∃h1.B"));
  CHECK(solution.report.helpers.size() == 1);
}

}  // namespace elide::test
