/// A result with fixpoints has the models of its input, on seeded random problems with cycles.
#include <catch2/catch.hpp>

#include "tests/support/fixpoint_semantics.hpp"
#include "tests/support/generator.hpp"
#include "tests/support/oracle.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/seeds.hpp"

namespace elide::test {
namespace {

/// A and B are on cycles, which C or D enters and leaves.
std::string cyclic_problem(Generator& dice) {
  const auto name = [&] { return dice.pick({"A", "B"}); };
  const auto kept = [&] { return dice.pick({"C", "D", "∃s.C", "¬D"}); };
  const auto step = [&] { return dice.pick({"∃r.", "∃s.", "∀r.", "∀s⁻.", "∃r.∀s.", "≥2 s."}); };
  std::string text;
  for (const std::string own : {"A", "B"}) {
    text += joined({kept(), " ⊑ ", own, "\n", own, " ⊑ ", kept(), "\n"});
    const std::string other =
        joined({step(), "(", name(), dice.pick({"", "", " ⊓ C", " ⊔ D", " ⊓ ∃r.A", " ⊔ ∀r.B"}), ")"});
    text += dice.one_in(3) ? joined({other, " ⊑ ", own, "\n"}) : joined({own, " ⊑ ", other, "\n"});
  }
  if (dice.one_in(4)) text += "disjoint A, B\n";
  for (unsigned count = dice.below(3); count > 0; --count) text += dice.axiom() + "\n";
  return text + "forget A, B\n";
}

SmallModel random_model(Dice& dice) {
  SmallModel model{.size = 2 + dice.below(2), .sets = {}, .edges = {}};
  for (const char* name : {"A", "B", "C", "D"}) model.sets[name] = dice.below(std::size_t{1} << model.size);
  for (const char* name : {"a", "b"}) model.sets[name] = 1U << dice.below(model.size);
  for (const char* name : {"r", "s"}) {
    model.edges[name] = dice.below(512);
    if (dice.one_in(2)) model.edges[name] &= dice.below(512);
  }
  return model;
}

bool holds_for_some(const FixpointTheory& theory, SmallModel& model, std::span<const std::string> names) {
  if (names.empty()) return theory.holds_in(model);
  for (unsigned value = 0; value < 1U << model.size; ++value) {
    model.sets[names.front()] = value;
    if (holds_for_some(theory, model, names.subspan(1))) return true;
  }
  return false;
}

}  // namespace

TEST_CASE("the evaluator tells a least fixpoint from a greatest", "[property][fixpoint]") {
  const SmallModel loop{.size = 2, .sets = {{"A", 1}, {"C", 3}}, .edges = {{"r", 1}}};
  CHECK(FixpointTheory("A ⊑ νX.(C ⊓ ∃r.X)").holds_in(loop));
  CHECK_FALSE(FixpointTheory("A ⊑ μX.(C ⊓ ∃r.X)").holds_in(loop));
  CHECK(FixpointTheory("A ⊑ X\nfixpoint νX ≡ ∃r.Y\nfixpoint νY ≡ ∃r.X").holds_in(loop));
  CHECK_FALSE(FixpointTheory("C ⊑ X\nfixpoint νX ≡ ∃r.Y\nfixpoint νY ≡ ∃r.X").holds_in(loop));
}

TEST_CASE("binding by fixpoints is exact", "[property][fixpoint]") {
  constexpr Features features{
      .booleans = true, .inverses = true, .assertions = true, .nominals = true, .counting = true};
  std::map<std::string, unsigned> seen;
  for (unsigned seed = 0; seed < seed_count(300); ++seed) {
    Generator dice(seed, features);
    const std::string problem = cyclic_problem(dice);
    if (problem.find("symmetric") != std::string::npos) continue;
    ForgetOptions options = without({Rule::Skolemization, Rule::Combination, Rule::Resolution});
    options.method = seed % 2 == 0 ? MethodId::Semantic : MethodId::Uniform;
    options.leftover = Leftover::Fixpoint;
    Solution solution = solve(problem, options);
    if (solution.report.bound.empty()) continue;
    const std::string text = written(solution.result.ontology, "dl");
    INFO("seed " << seed << '\n' << problem << "gives\n" << text);
    REQUIRE(solution.report.guarantee == Guarantee::Exact);
    REQUIRE(text.find("urn:elide") == std::string::npos);
    CHECK(model_difference(solution.input.ontology, parse(text).ontology, solution.forgotten).empty());

    const Strings gone =
        filtered(Strings{"A", "B"}, [&](const std::string& name) { return !has(solution.left(), name); });
    for (const std::string& name : gone) CHECK(text.find(name) == std::string::npos);
    const FixpointTheory input(problem);
    const FixpointTheory result(text);
    for (int sample = 0; sample < 60; ++sample) {
      SmallModel model = random_model(dice);
      const bool holds = result.holds_in(model);
      REQUIRE(holds == holds_for_some(input, model, gone));
      ++seen[holds ? "models" : "others"];
    }
    for (const char* sign : {"μ", "ν", "X2", "fixpoint", "⁻"})
      seen[sign] += text.find(sign) != std::string::npos ? 1U : 0U;
  }
  for (const char* sign : {"μ", "ν", "X2", "⁻"}) CHECK(seen[sign] >= 10);
  CHECK(seen["fixpoint"] > 0);
  CHECK(std::min(seen["models"], seen["others"]) >= 200);
}

}  // namespace elide::test
