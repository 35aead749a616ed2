/// Shrinking and grouping keep the models and the language, on seeded results that repeat themselves.
#include <catch2/catch.hpp>

#include "tests/support/generator.hpp"
#include "tests/support/model_finder.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/profiles.hpp"
#include "tests/support/seeds.hpp"

namespace elide::test {
namespace {

/// Axioms that are built from a few parts. In the problem each goes through a name, so that all of them are derived.
struct Repetitive {
  std::string axioms;
  std::string problem;
};

Repetitive draw_repetitive(unsigned seed, Features features) {
  Generator dice(seed, features);
  Strings parts;
  for (const int depth : {0, 1, 1, 2}) parts.push_back(dice.expression(depth));
  for (int count = 0; count < 4; ++count) {
    const bool is_dual = features.booleans && dice.one_in(2);
    parts.push_back(dice.one_in(2) ? joined({"(", dice.pick(parts), is_dual ? " ⊔ " : " ⊓ ", dice.pick(parts), ")"})
                                   : joined({is_dual ? "∀" : "∃", dice.pick({"r.", "r.", "s."}), dice.pick(parts)}));
  }
  Repetitive drawn{.axioms = "class A, B, C, D\nrole r, s\n", .problem = ""};
  drawn.axioms += dice.pick({"", "transitive r\n", "transitive r\ns ⊑ r\n", "r ∘ s ⊑ r\n", "s ∘ r ⊑ r\n"});
  if (dice.one_in(3)) drawn.axioms += joined({"⊤ ⊑ ∀r.", dice.pick({"A", "B"}), "\n"});
  drawn.problem = drawn.axioms;
  for (const std::string name : {"X1", "X2", "X3", "X4"}) {
    const std::string left = joined({dice.pick(parts), " ⊓ ", dice.pick({"⊤", "⊤", "C", "D", "∃s.⊤"})});
    const std::string right = dice.one_in(4) ? "⊥" : joined({"∃", dice.pick({"r.", "s."}), dice.pick(parts)});
    drawn.axioms += joined({left, " ⊑ ", right, "\n"});
    drawn.problem += joined({left, " ⊑ ", name, "\n", name, " ⊑ ", right, "\nforget ", name, "\n"});
  }
  return drawn;
}

struct Shortenings {
  unsigned shrunk = 0;
  unsigned grouped = 0;
};

Shortenings check_shortening(unsigned first_seed, unsigned seeds, Features features, MethodId method) {
  Shortenings found;
  for (unsigned seed = first_seed; seed < first_seed + seed_count(seeds); ++seed) {
    const Repetitive drawn = draw_repetitive(seed, features);
    ForgetOptions options{.method = method};
    options.tuning.grouping_saving = 1;
    options.tuning.plain_clause = seed % 2 == 0 ? 0 : options.tuning.plain_clause;
    options.tuning.shrinking_batches = 1 + seed % 4;
    Solution solution = solve(drawn.problem, options);
    const Ontology& result = solution.result.ontology;
    INFO(drawn.problem << "gives\n" << written(solution.result.ontology, "dl"));
    REQUIRE(solution.left().empty());
    const Document expected = parse(drawn.axioms);
    CHECK_FALSE(find_countermodel(expected.ontology, result, 3));
    CHECK_FALSE(find_countermodel(result, expected.ontology, 3));
    if (method == MethodId::Auto && el_violation(solution.input.ontology).empty()) CHECK(el_violation(result).empty());

    options.tuning.shrinking_most_work = 0;
    found.shrunk += axioms_of(solve(drawn.problem, options).result.ontology) != axioms_of(result) ? 1U : 0U;
    found.grouped += solution.count(Rule::Grouping) > 0 ? 1U : 0U;
  }
  return found;
}

}  // namespace

TEST_CASE("a shortened result has the same models", "[property][size]") {
  const Shortenings found = check_shortening(0, 300, all_features, MethodId::Semantic);
  CHECK(found.shrunk > 55);
  CHECK(found.grouped > 60);
}

TEST_CASE("a shortened result in EL has the same models, and is in EL", "[property][size]") {
  const Shortenings found = check_shortening(50'000, 200, {}, MethodId::Auto);
  CHECK(found.shrunk > 35);
  CHECK(found.grouped > 10);
}

TEST_CASE("a bound on axioms loses nothing", "[property][size]") {
  unsigned bounded = 0;
  for (unsigned seed = 100'000; seed < 100'000 + seed_count(100); ++seed) {
    const Repetitive drawn = draw_repetitive(seed, all_features);
    const Solution solution = solve(drawn.problem, {.max_axiom_size = 9});
    INFO(drawn.problem);
    CHECK_FALSE(find_countermodel(solution.input.ontology, solution.result.ontology, 3));
    CHECK_FALSE(find_countermodel(solution.result.ontology, parse(drawn.axioms).ontology, 3));
    for (const LeftName& left : solution.report.left) CHECK(left.reason == Reason::LargeAxiom);
    bounded += solution.report.left.empty() ? 0U : 1U;
  }
  CHECK(bounded > 40);
}

}  // namespace elide::test
