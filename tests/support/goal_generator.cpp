#include "tests/support/goal_generator.hpp"

#include "tests/support/jobs.hpp"
#include "tests/support/model_finder.hpp"
#include "tests/support/profiles.hpp"
#include "tests/support/proof_builder.hpp"

namespace elide::test {
namespace {

/// Patterns that act on each other, and the goals in whose proofs they meet.
struct Theme {
  Patterns patterns;
  std::vector<GoalKind> goals;
};

Theme draw_theme(Dice& dice) {
  using enum GoalKind;
  const std::vector about_classes{Hierarchy, Hierarchy, Link, Link, ElInclusion, AlcInclusion};
  const std::vector about_successors{Link, ElInclusion, ElInclusion, ElInclusion};
  const std::vector about_individuals{Assertion, Assertion, Inconsistency};
  const std::vector about_anything{Hierarchy, Link, ElInclusion, AlcInclusion, Assertion, Inconsistency};
  Theme theme = dice.pick<Theme>({
      {.patterns = {.cases = true, .closure = true}, .goals = about_classes},
      {.patterns = {.cases = true, .closure = true}, .goals = about_anything},
      {.patterns = {.cases = true, .inverses = true}, .goals = about_successors},
      {.patterns = {.inverses = true, .negation = true}, .goals = {ElInclusion}},
      {.patterns = {.inverses = true, .counting = true}, .goals = {ElInclusion}},
      {.patterns = {.closure = true, .inverses = true, .counting = true}, .goals = about_successors},
      {.patterns = {.counting = true}, .goals = about_anything},
      {.patterns = {.closure = true, .hierarchy = true}, .goals = about_successors},
      {.patterns = {.hierarchy = true, .ranges = true, .chains = true}, .goals = about_anything},
      {.patterns = {.closure = true, .inverses = true, .chains = true}, .goals = about_classes},
      {.patterns = {.closure = true, .self = true}, .goals = about_anything},
      {.patterns = {.closure = true, .nominals = true}, .goals = about_anything},
      {.patterns = {.closure = true, .universal = true}, .goals = about_anything},
      {.patterns = {.cases = true, .closure = true, .cycles = true}, .goals = {Hierarchy, Link, Link}},
      {.patterns = {.cycles = true}, .goals = about_classes},
      {.patterns = {.equality = true}, .goals = about_individuals},
      {.patterns = {.keys = dice.one_in(3), .rules = true}, .goals = about_individuals},
  });
  Patterns& use = theme.patterns;
  for (bool* common : {&use.cases, &use.closure, &use.reuse}) {
    if (dice.one_in(5)) *common = true;
  }
  for (bool* rare : {&use.inverses, &use.negation, &use.counting, &use.hierarchy, &use.ranges, &use.chains, &use.self,
                     &use.nominals, &use.universal, &use.cycles, &use.equality, &use.keys, &use.rules}) {
    if (dice.one_in(16)) *rare = true;
  }
  return theme;
}

bool is_in_dl_but_for_rules(Strings axioms) {
  std::erase_if(axioms, [](const std::string& axiom) { return axiom.starts_with("owl DLSafeRule"); });
  return dl_violation(parse(as_lines(axioms)).ontology).empty();
}

GoalProblem draw_proof(Dice& dice, Patterns patterns, GoalKind kind) {
  constexpr std::size_t fewest_axioms = 3;
  constexpr std::size_t most_axioms = 12;
  for (;;) {
    GoalProblem problem = ProofBuilder(dice, patterns).build(kind);
    const std::size_t size = problem.axioms.size();
    if (size >= fewest_axioms && size <= most_axioms && is_in_dl_but_for_rules(problem.axioms)) return problem;
  }
}

}  // namespace

GoalProblem draw_entailment(unsigned seed) {
  constexpr unsigned largest_model = 4;
  Dice dice(seed);
  const Theme theme = draw_theme(dice);
  GoalProblem problem = draw_proof(dice, theme.patterns, dice.pick(theme.goals));
  const Document goal = parse(problem.goal + "\n");
  const auto entails = [&](const Strings& axioms) {
    return !find_countermodel(parse(as_lines(axioms)).ontology, goal.ontology, largest_model);
  };
  problem.axioms = minimised(problem.axioms, entails);
  return problem;
}

GoalProblem draw_near_miss(unsigned seed) {
  Dice dice(~seed);
  if (dice.one_in(3)) return draw_proof(dice, {.unnamed = true}, GoalKind::Assertion);
  GoalProblem problem = draw_entailment(seed);
  if (!problem.axioms.empty()) problem.axioms.erase(problem.axioms.begin() + dice.below(problem.axioms.size()));
  return problem;
}

Strings draw_obstacles(Dice& dice, const std::string& name) {
  const std::vector<Strings> for_roles{{"F ⊑ ∃#.G"}, {"∃#.F ⊑ G"}, {"F ⊑ ∀#.G"}};
  const std::vector<Strings> for_classes{
      {"F ⊑ ∃s.¬#"},         {"F ⊑ ∃s.¬#", "G ⊑ ∃s.#"}, {"F ⊑ ∃s.#", "∃s.# ⊑ G"}, {"F ⊑ ∀s.#", "# ⊓ G ⊑ H"},
      {"F ⊑ #", "# ⊑ ∃s.#"}, {"∃s.# ⊑ #", "# ⊑ G"}};
  Strings axioms = dice.pick(name.starts_with('r') ? for_roles : for_classes);
  for (std::string& axiom : axioms) {
    for (std::size_t at = axiom.find('#'); at != std::string::npos; at = axiom.find('#')) axiom.replace(at, 1, name);
  }
  return axioms;
}

}  // namespace elide::test
