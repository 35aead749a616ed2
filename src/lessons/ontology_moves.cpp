#include "src/lessons/ontology_moves.hpp"

#include "calculus/rules/semantic/clausify.hpp"
#include "calculus/rules/semantic/condensing.hpp"
#include "calculus/rules/semantic/definition.hpp"
#include "calculus/rules/semantic/skolemization.hpp"
#include "calculus/rules/semantic/surfacing.hpp"
#include "calculus/simplify/clausal_form.hpp"
#include "src/driver/tactics.hpp"

namespace elide {
namespace {

/// A hint does not lead through more rewritings than this to one use of the Ackermann rule.
constexpr std::size_t most_preparations = 12;

bool try_definition_alone(Attempt& attempt) {
  const std::optional<Instantiation> instantiation = definition(attempt.workspace, attempt.premises, attempt.name);
  return instantiation && instantiate(attempt, *instantiation);
}

bool try_unrolling_alone(Attempt& attempt) {
  for (const bool positive : {true, false}) {
    attempt.forms.push_back(reduce(attempt.workspace, attempt.premises, {attempt.name, positive},
                                   NewIndividuals::Forbidden, attempt.limits.allowance));
  }
  return try_unrolling(attempt);
}

/// The rule itself also succeeds where there is nothing to split.
bool try_splitting_alone(Attempt& attempt) {
  const Workspace& workspace = attempt.workspace;
  if (!try_case_splitting(attempt)) return false;
  bool has_split = false;
  IdSet<ClauseId> seen(attempt.premises);
  for (const ClauseId end : workspace.steps.back().ends) {
    workspace.derivation.walk(end, seen, [&](ClauseId id) {
      has_split = has_split || workspace.derivation.line(id).rule == Rule::CaseSplitting;
    });
  }
  return has_split;
}

struct TaughtRule {
  Rule rule;
  Tactic for_a_class;
  Tactic for_a_role;
};

/// A role can also be given to the rule for classes that has the same idea. The Ackermann rule for roles has two
/// tactics, of which this is the second.
constexpr auto taught_tactics = std::to_array<TaughtRule>({
    {Rule::Purify, try_purify, try_role_purify},
    {Rule::Definition, try_definition_alone, try_role_replacement},
    {Rule::Ackermann, try_chosen_pivot, try_largest_role},
    {Rule::RolePurify, nullptr, try_role_purify},
    {Rule::RoleReplacement, nullptr, try_role_replacement},
    {Rule::RoleAckermann, nullptr, try_largest_role},
    {Rule::CyclePurify, try_cycle_purify, try_cycle_purify},
    {Rule::Unrolling, try_unrolling_alone, nullptr},
    {Rule::CaseSplitting, try_splitting_alone, nullptr},
    {Rule::Combination, try_resolution, try_resolution},
    {Rule::Resolution, try_resolution, try_resolution},
    {Rule::RoleCombination, nullptr, try_resolution},
    {Rule::EliClass, try_eli_rules, nullptr},
    {Rule::EliRole, nullptr, try_eli_rules},
    {Rule::RoleAbstraction, nullptr, try_role_abstraction},
    {Rule::Approximation, try_approximation, try_approximation},
});

}  // namespace

std::vector<Rule> OntologyMoves::removing_rules() {
  return mapped(taught_tactics, [](const TaughtRule& row) { return row.rule; });
}

std::vector<Tactic> OntologyMoves::tactics_for(Rule rule, Symbol name) const {
  const auto* row = std::ranges::find(taught_tactics, rule, &TaughtRule::rule);
  if (row == taught_tactics.end()) return {};
  const Tactic tactic = workspace_.symbols.is_role(name) ? row->for_a_role : row->for_a_class;
  if (tactic == try_largest_role) return {try_least_role, try_largest_role};
  return tactic == nullptr ? std::vector<Tactic>{} : std::vector{tactic};
}

bool OntologyMoves::is_in_the_method(Rule rule, Symbol name) const {
  if (rule == Rule::Approximation) return options_.may_approximate();
  const Method& method = job_.elimination().method;
  const std::span<const Tactic> own = workspace_.symbols.is_role(name) ? method.for_roles : method.for_classes;
  return info(rule).guarantee == Guarantee::Exact ||
         std::ranges::all_of(tactics_for(rule, name), [&](Tactic tactic) { return has(own, tactic); });
}

std::vector<ClauseId> OntologyMoves::clauses_with(Pivot pivot) {
  return filtered(workspace_.clauses.with(pivot.name),
                  [&](ClauseId id) { return occurs(workspace_.terms, workspace_.derivation.clause(id), pivot); });
}

std::vector<ClauseId> OntologyMoves::unreduced(Pivot pivot) {
  Terms& terms = workspace_.terms;
  return filtered(clauses_with(pivot), [&](ClauseId id) {
    const Concept body = workspace_.derivation.body(id);
    return holders(terms, body, pivot) != std::vector{terms.literal(pivot)} || occurs(terms, body, pivot.opposite());
  });
}

std::vector<Concept> OntologyMoves::rewritten(Rule rule, Pivot pivot, Concept body) {
  Terms& terms = workspace_.terms;
  if (rule == Rule::Clausify) return clausify(terms, body, pivot);
  if (rule == Rule::Skolemization) {
    const std::optional<Skolemized> result = skolemize(terms, body, pivot, workspace_.new_individuals());
    return result ? std::vector(result->clauses.begin(), result->clauses.end()) : std::vector<Concept>{};
  }
  const std::optional<Concept> result =
      rule == Rule::Surfacing ? surface(terms, body, pivot) : condense(terms, body, workspace_.tuning);
  return result ? std::vector{*result} : std::vector<Concept>{};
}

std::optional<Rule> OntologyMoves::cure_for(ClauseId id, Pivot pivot) {
  for (const Rule rule : rewriting_rules) {
    if (workspace_.rules.allows(rule) && !rewritten(rule, pivot, workspace_.derivation.body(id)).empty()) return rule;
  }
  return std::nullopt;
}

bool OntologyMoves::rewrite(const LessonMove& move) {
  const std::vector<Concept> bodies = rewritten(*move.rule, move.pivot, workspace_.derivation.body(move.clause));
  if (bodies.empty()) return false;
  Step step{.rule = *move.rule, .names = {}, .start = workspace_.checkpoint()};
  for (const Concept body : bodies) derive_clauses(workspace_, body, *move.rule, move.clause, step.ends);
  workspace_.clauses.remove(move.clause);
  for (const ClauseId end : step.ends) {
    if (workspace_.clauses.find(workspace_.derivation.clause(end)) == none<ClauseId>) workspace_.clauses.add(end);
  }
  workspace_.record(step);
  return true;
}

std::optional<Obstacle> OntologyMoves::remove(const LessonMove& move) {
  const Elimination& elimination = job_.elimination();
  const Symbol name = move.pivot.name;
  AttemptLimits limits{.allowance = elimination.room(), .last_resort = true};
  Method method = elimination.method;
  const std::vector<Tactic> tactics = move.rule ? tactics_for(*move.rule, name) : std::vector<Tactic>{};
  if (move.rule) {
    // The definers of a role go by the method's own tactics.
    (workspace_.symbols.is_role(name) ? method.for_roles : method.for_classes) = tactics;
    method.depth = options_.depth;
    limits.second_choice = !move.pivot.positive;
  }
  return eliminate(workspace_, method, name, limits);
}

std::vector<LessonMove> OntologyMoves::aims_for(Symbol name) const {
  std::vector<LessonMove> aims{{.rule = std::nullopt, .pivot = positively(name)}};
  const bool is_role = workspace_.symbols.is_role(name);
  for (const TaughtRule& row : taught_tactics) {
    const bool has_a_name_for_roles =
        has(std::array{Rule::Purify, Rule::Definition, Rule::Ackermann, Rule::Combination, Rule::Resolution}, row.rule);
    if ((is_role && has_a_name_for_roles) || tactics_for(row.rule, name).empty() ||
        !workspace_.rules.allows(row.rule) || !is_in_the_method(row.rule, name)) {
      continue;
    }
    aims.push_back({.rule = row.rule, .pivot = positively(name)});
    if (row.rule == Rule::Ackermann && workspace_.rules.allows(Rule::SignSwitching)) {
      aims.push_back({.rule = row.rule, .pivot = negatively(name)});
    }
  }
  return aims;
}

std::vector<LessonMove> OntologyMoves::pursue(const LessonMove& aim) {
  std::vector<LessonMove> moves;
  while (aim.rule == Rule::Ackermann) {
    const std::vector<ClauseId> blockers = unreduced(aim.pivot);
    if (blockers.empty()) break;
    const std::optional<Rule> cure = cure_for(blockers.front(), aim.pivot);
    if (!cure || moves.size() == most_preparations) return {};
    rewrite(moves.emplace_back(LessonMove{.rule = cure, .pivot = aim.pivot, .clause = blockers.front()}));
  }
  const std::size_t steps = workspace_.steps.size();
  if (workspace_.clauses.holds(aim.pivot.name) && remove(aim)) return {};
  moves.push_back(aim);
  // Combination and resolution are one tactic. The hint gives the name that the step will have.
  const bool is_named_otherwise = aim.rule == Rule::Combination && steps < workspace_.steps.size() &&
                                  workspace_.steps[steps].rule != Rule::Combination;
  return is_named_otherwise ? std::vector<LessonMove>{} : moves;
}

}  // namespace elide
