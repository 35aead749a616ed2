#include "src/lessons/ontology_moves.hpp"

#include "calculus/rules/semantic/clausify.hpp"
#include "calculus/rules/semantic/condensing.hpp"
#include "calculus/rules/semantic/definition.hpp"
#include "calculus/rules/semantic/functionality.hpp"
#include "calculus/rules/semantic/skolemization.hpp"
#include "calculus/rules/semantic/surfacing.hpp"
#include "calculus/simplify/clausal_form.hpp"
#include "calculus/simplify/subsumption.hpp"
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

bool try_subsumption_alone(Attempt& attempt) {
  return remove_subsumed(attempt.workspace, attempt.premises, SearchMode::Thorough);
}

/// A tactic that has changed the premises starts its method again. This one then leaves the next move to the student.
constexpr std::array<Tactic, 1> stop_there{[](Attempt& /*attempt*/) { return true; }};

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
    {Rule::RolePaths, nullptr, try_role_paths},
    {Rule::ElResolution, try_el_resolution, nullptr},
    {Rule::Approximation, try_approximation, try_approximation},
    {Rule::WayBack, try_without_ways_back, nullptr},
    {Rule::Subsumption, try_subsumption_alone, try_subsumption_alone},
    {Rule::RoleChoice, nullptr, try_role_choice},
    {Rule::AssertedRole, nullptr, try_asserted_role},
    {Rule::FreshEdges, nullptr, try_fresh_edges},
    {Rule::PullBack, try_pull_back, nullptr},
});

}  // namespace

OntologyMoves::OntologyMoves(Job& job, const ForgetOptions& options)
    : job_(job),
      options_(options),
      stages_{{.method = job.elimination().method, .language = workspace_.language, .rules = workspace_.rules}} {
  std::optional<Fallback> fallback = job.fallback();
  if (!fallback) return;
  stages_.push_back(*fallback);
  if (fallback->input_has_nominals && !std::exchange(fallback->language.universal_role, true)) {
    stages_.push_back(*fallback);
  }
}

std::vector<Rule> OntologyMoves::rules_for_names() {
  return mapped(taught_tactics, [](const TaughtRule& row) { return row.rule; });
}

std::vector<Tactic> OntologyMoves::tactics_for(Rule rule, Symbol name) const {
  const auto* row = std::ranges::find(taught_tactics, rule, &TaughtRule::rule);
  if (row == taught_tactics.end()) return {};
  const Tactic tactic = workspace_.symbols.is_role(name) ? row->for_a_role : row->for_a_class;
  if (tactic == try_largest_role) return {try_least_role, try_largest_role};
  return tactic == nullptr ? std::vector<Tactic>{} : std::vector{tactic};
}

bool OntologyMoves::offers(const Method& method, Rule rule, Symbol name) const {
  if (rule == Rule::Approximation) return options_.may_approximate();
  const std::span<const Tactic> own = workspace_.symbols.is_role(name) ? method.for_roles : method.for_classes;
  return info(rule).guarantee == Guarantee::Exact ||
         std::ranges::all_of(tactics_for(rule, name), [&](Tactic tactic) { return has(own, tactic); });
}

bool OntologyMoves::is_in_the_method(Rule rule, Symbol name) const {
  return std::ranges::any_of(stages_, [&](const Fallback& stage) { return offers(stage.method, rule, name); });
}

MethodId OntologyMoves::method_with(Rule rule, Symbol name) const {
  if (rule == Rule::Approximation) return MethodId::Approximate;
  if (offers(uniform_method(), rule, name)) return MethodId::Uniform;
  return offers(eli_method(), rule, name) ? MethodId::Eli : MethodId::Auto;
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
  if (rule == Rule::Functionality) {
    const auto found = holders(terms, body, pivot);
    const auto universal = found.size() == 1 ? as_universal(workspace_, found.front(), pivot.name) : std::nullopt;
    if (!universal) return {};
    return {terms.either(terms.without(body, found.front()), *universal)};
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

/// It is read from the clauses, so that it follows each undo.
std::size_t OntologyMoves::current_stage() {
  std::size_t stage = 0;
  for (const ClauseSet::Change change : workspace_.clauses.changes_since(start_)) {
    while (stage + 1 < stages_.size() && workspace_.clauses.contains(change.id) &&
           !stages_[stage].language.admits(workspace_.terms, workspace_.derivation.clause(change.id))) {
      ++stage;
    }
  }
  return stage;
}

void OntologyMoves::settle_language() { workspace_.language = stages_[current_stage()].language; }

std::optional<Obstacle> OntologyMoves::apply_in(const Fallback& stage, const LessonMove& move) {
  Elimination& elimination = job_.elimination();
  const Symbol name = move.pivot.name;
  AttemptLimits limits{.allowance = elimination.room(), .last_resort = true};
  workspace_.language = stage.language;
  workspace_.rules = stage.rules;
  elimination.method = stage.method;
  if (!move.rule) return elimination.attempt(name, limits);

  const std::vector<Tactic> tactics = tactics_for(*move.rule, name);
  if (has(preparing_rules, *move.rule)) {
    const Method no_further{.for_classes = stop_there, .for_roles = stop_there};
    Attempt attempt{workspace_, no_further, name, limits, workspace_.clauses.with(name)};
    if (tactics.front()(attempt)) return std::nullopt;
    return attempt.obstacle.value_or(Obstacle{Cause::NoRule});
  }
  // The definers of a role go by the method's own tactics.
  (workspace_.symbols.is_role(name) ? elimination.method.for_roles : elimination.method.for_classes) = tactics;
  elimination.method.depth = options_.depth;
  limits.second_choice = !move.pivot.positive;
  return elimination.attempt(name, limits);
}

std::optional<Obstacle> OntologyMoves::apply(LessonMove& move) {
  const Symbol name = move.pivot.name;
  if (move.rule == Rule::Inconsistency) {
    return job_.remove_if_inconsistent() ? std::nullopt : std::optional(Obstacle{Cause::NoRule});
  }
  Elimination& elimination = job_.elimination();
  const std::size_t reached = current_stage();
  std::optional<Obstacle> obstacle;
  for (std::size_t at = 0; at < stages_.size(); ++at) {
    // As in a whole run, ∇ comes in only for a role.
    if (at > std::max<std::size_t>(reached, 1) && !workspace_.symbols.is_role(name)) break;
    Fallback stage = stages_[std::max(at, reached)];
    stage.method = stages_[at].method;
    if (move.rule && !offers(stage.method, *move.rule, name)) continue;
    // What was tried in vain, by a hint or by the student, must not be charged to later moves.
    auto budgets = std::tie(elimination.failures, workspace_.two_way_failures, workspace_.unfolding);
    const std::tuple<Budget, Budget, Budget> before = budgets;
    std::optional<Obstacle> found = apply_in(stage, move);
    budgets = before;
    workspace_.language = stages_.front().language;
    workspace_.rules = stages_.front().rules;
    elimination.method = stages_.front().method;
    move.falls_back = at > 0;
    if (!found) return std::nullopt;
    if (!obstacle || found->cause != Cause::NoRule) obstacle = std::move(found);
  }
  return obstacle.value_or(Obstacle{Cause::NoRule});
}

bool OntologyMoves::is_open(Rule rule, Symbol name) const {
  return !tactics_for(rule, name).empty() && workspace_.rules.allows(rule) && is_in_the_method(rule, name);
}

std::vector<LessonMove> OntologyMoves::aims_for(Symbol name) const {
  std::vector<LessonMove> aims{{.rule = std::nullopt, .pivot = positively(name)}};
  const bool is_role = workspace_.symbols.is_role(name);
  for (const TaughtRule& row : taught_tactics) {
    const bool has_a_name_for_roles =
        has(std::array{Rule::Purify, Rule::Definition, Rule::Ackermann, Rule::Combination, Rule::Resolution}, row.rule);
    if ((is_role && has_a_name_for_roles) || has(preparing_rules, row.rule) || !is_open(row.rule, name)) continue;
    aims.push_back({.rule = row.rule, .pivot = positively(name)});
    if (row.rule == Rule::Ackermann && workspace_.rules.allows(Rule::SignSwitching)) {
      aims.push_back({.rule = row.rule, .pivot = negatively(name)});
    }
  }
  return aims;
}

/// Appends the moves that it makes. If it fails, the caller must undo them.
bool OntologyMoves::pursue_directly(LessonMove aim, std::vector<LessonMove>& moves) {
  while (aim.rule == Rule::Ackermann) {
    const std::vector<ClauseId> blockers = unreduced(aim.pivot);
    if (blockers.empty()) break;
    const std::optional<Rule> cure = cure_for(blockers.front(), aim.pivot);
    if (!cure || moves.size() >= most_preparations) return false;
    rewrite(moves.emplace_back(LessonMove{.rule = cure, .pivot = aim.pivot, .clause = blockers.front()}));
  }
  const std::size_t steps = workspace_.steps.size();
  if (workspace_.clauses.holds(aim.pivot.name) && apply(aim)) return false;
  moves.push_back(aim);
  // Combination and resolution are one tactic. The hint gives the name that the step will have.
  return aim.rule != Rule::Combination || steps == workspace_.steps.size() ||
         workspace_.steps[steps].rule == Rule::Combination;
}

std::vector<LessonMove> OntologyMoves::pursue(const LessonMove& aim) {
  const Symbol name = aim.pivot.name;
  const auto after = [&](std::optional<Rule> preparation) -> std::vector<LessonMove> {
    Transaction transaction(workspace_);
    std::vector<LessonMove> moves;
    if (preparation && apply(moves.emplace_back(LessonMove{.rule = preparation, .pivot = positively(name)}))) return {};
    if (!pursue_directly(aim, moves)) return {};
    transaction.commit();
    return moves;
  };
  std::vector<LessonMove> moves = after(std::nullopt);
  // A bare name prepares itself. Subsumption is left to that too, since its search would be made again for each aim.
  for (const Rule rule : preparing_rules) {
    if (moves.empty() && aim.rule && rule != Rule::Subsumption && is_open(rule, name)) moves = after(rule);
  }
  return moves;
}

}  // namespace elide
