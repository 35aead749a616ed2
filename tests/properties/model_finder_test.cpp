/// The model finder and its SAT solver, against known answers and against brute force.
#include "tests/support/model_finder.hpp"

#include <catch2/catch.hpp>

#include "src/entailment/sat_solver.hpp"
#include "tests/support/generator.hpp"
#include "tests/support/oracle.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/seeds.hpp"

namespace elide::test {
namespace {

/// The size of the smallest countermodel, or 0 if there is none of up to five elements.
unsigned countermodel_size(const std::string& premises, const std::string& goal) {
  const auto model = find_countermodel(parse(premises).ontology, parse(goal).ontology, 5);
  return model ? model->size : 0;
}

}  // namespace

TEST_CASE("the SAT solver agrees with a truth table", "[property][model-finder]") {
  using Bits = std::vector<SatSolver::Literal>;
  constexpr unsigned variables = 10;
  int satisfiable = 0;
  for (unsigned seed = 0; seed < 300; ++seed) {
    Dice dice(seed);
    SatSolver solver;
    for (unsigned count = 0; count < variables; ++count) solver.fresh();
    std::vector<Bits> clauses(50, Bits(3));
    for (Bits& clause : clauses) {
      for (SatSolver::Literal& literal : clause) literal = 2 + dice.below(std::size_t{2} * variables);
      solver.add(clause);
    }
    const auto satisfies = [&](const auto& is_true) {
      return std::ranges::all_of(clauses, [&](const Bits& clause) { return std::ranges::any_of(clause, is_true); });
    };
    bool expected = false;
    for (unsigned row = 0; row < 1U << variables && !expected; ++row) {
      expected = satisfies([&](unsigned literal) { return ((row >> (literal / 2 - 1)) & 1U) == literal % 2; });
    }
    INFO("seed " << seed);
    REQUIRE(solver.solve() == expected);
    if (!expected) continue;
    ++satisfiable;
    CHECK(satisfies([&](unsigned literal) { return solver.is_true(literal); }));
  }
  CHECK(satisfiable > 50);
  CHECK(satisfiable < 250);
}

TEST_CASE("the model finder finds a smallest countermodel", "[model-finder]") {
  CHECK(countermodel_size("A ⊑ B", "B ⊑ A") == 1);
  CHECK(countermodel_size("A ⊑ ≥4 r.¬A", "A ⊑ ⊥") == 5);
  CHECK(countermodel_size("A ⊑ ≥3 r.B", "A ⊑ ≥2 r.⊤") == 0);
  CHECK(countermodel_size("A ⊑ ∃r.∃s.B ; r ∘ s ⊑ t", "A ⊑ ∃t.B") == 0);
  CHECK(countermodel_size("A ⊑ ∃r.∃s.B ; s ∘ r ⊑ t", "A ⊑ ∃t.B") == 2);
  CHECK(countermodel_size("∇ ⊑ r ; (∀r.A)(a)", "⊤ ⊑ A") == 0);
  CHECK(countermodel_size("a ≠ b ; b ≠ c ; a ≠ c", "⊤ ⊑ ⊥") == 3);
}

TEST_CASE("in the model finder, keys and rules apply to named elements alone", "[model-finder]") {
  const std::string key = "owl HasKey(:K (:k) ()) ; K(a) ; A(a) ; k(a, v) ; ";
  CHECK(countermodel_size(key + "K(b) ; k(b, v)", "A(b)") == 0);
  CHECK(countermodel_size(key + "K(b) ; k(b, w)", "A(b)") == 2);
  CHECK(countermodel_size(key + "(∃r.(K ⊓ ∃k.{v}))(a)", "(∃r.A)(a)") == 2);
  const std::string rule =
      "owl DLSafeRule(Body(ObjectPropertyAtom(:r Variable(:x) Variable(:y))) Head(ClassAtom(:A Variable(:x)))) ; ";
  CHECK(countermodel_size(rule + "r(a, b)", "A(a)") == 0);
  CHECK(countermodel_size(rule + "r(a, b)", "A(b)") == 2);
  CHECK(countermodel_size(rule + "(∃r.⊤)(a)", "A(a)") == 2);
}

TEST_CASE("the model finder agrees with brute force", "[property][model-finder]") {
  std::array<int, 2> answers{};
  for (unsigned seed = 0; seed < seed_count(200); ++seed) {
    Generator generator(seed, all_features);
    const std::string premises = generator.ontology();
    const std::string goal = "class A, B, C, D\nrole r, s\n" + generator.axiom() + "\n";
    INFO(premises << "asked for\n" << goal);
    const Document given = parse(premises);
    const Document asked = parse(goal);
    const auto model = find_countermodel(given.ontology, asked.ontology, 3);
    const bool is_refuted = !countermodel(given.ontology, asked.ontology).empty();
    if (is_refuted) CHECK(model.has_value());
    // Brute force is exhaustive on one element, and samples beyond that.
    if (model && model->size == 1) CHECK(is_refuted);
    if (model) CHECK(follows(given.ontology, asked.ontology) != Answer::Yes);
    ++answers[model ? 1 : 0];
  }
  CHECK(answers[0] > 20);
  CHECK(answers[1] > 20);
}

}  // namespace elide::test
