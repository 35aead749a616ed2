/// The ways to remove a class name exactly, from the cheapest to the most desperate.
#include <algorithm>

#include "calculus/rules/semantic/ackermann.hpp"
#include "calculus/rules/semantic/case_splitting.hpp"
#include "calculus/rules/semantic/cycle_purify.hpp"
#include "calculus/rules/semantic/definition.hpp"
#include "calculus/rules/semantic/functionality.hpp"
#include "calculus/rules/semantic/purify.hpp"
#include "calculus/rules/semantic/sign_switching.hpp"
#include "calculus/rules/semantic/unrolling.hpp"
#include "calculus/rules/semantic/way_back.hpp"
#include "calculus/simplify/subsumption.hpp"
#include "src/driver/tactics.hpp"

namespace elide {
namespace {

bool is_cyclic(const Attempt& attempt, ClauseId id) {
  const Workspace& workspace = attempt.workspace;
  const Concept body = workspace.derivation.body(id);
  return occurs(workspace.terms, body, positively(attempt.name)) &&
         occurs(workspace.terms, body, negatively(attempt.name));
}

/// Why no pivot could be reduced: a bound of the name that holds the name, else what blocks each pivot.
Obstacle obstacle_in(const Attempt& attempt) {
  const auto is_cyclic = [&](ClauseId id) { return elide::is_cyclic(attempt, id); };
  Obstacle cycle{.cause = Cause::Cycle, .clauses = filtered(attempt.premises, is_cyclic)};
  const auto is_caught = [&](const ReducedForm& form) { return !form.cyclic.empty(); };
  if (!cycle.clauses.empty() && std::ranges::any_of(attempt.forms, is_caught)) return cycle;

  Obstacle no_rule{Cause::NoRule};
  for (const ReducedForm& form : attempt.forms) {
    if (!form.unreduced.empty()) no_rule.clauses.push_back(form.unreduced.front());
  }
  return no_rule;
}

/// Reduces the clauses for each pivot, and applies the best instantiation that fits the allowance.
bool apply_best(Attempt& attempt, NewIndividuals individuals) {
  Workspace& workspace = attempt.workspace;
  std::vector<std::pair<Size, Instantiation>> ranked;
  if (workspace.rules.allows(Rule::Definition) && individuals == NewIndividuals::Forbidden) {
    if (std::optional<Instantiation> instantiation = definition(workspace, attempt.premises, attempt.name)) {
      if (!attempt.limits.second_choice && instantiate(attempt, *instantiation)) return true;
      ranked.emplace_back(0, std::move(*instantiation));
    }
  }
  const bool is_defined = !ranked.empty() && !attempt.limits.second_choice;

  attempt.forms.clear();
  for (const Pivot pivot : pivots(attempt.name, workspace.rules)) {
    const ReducedForm& form =
        attempt.forms.emplace_back(reduce(workspace, attempt.premises, pivot, individuals, attempt.limits.allowance));
    if (form.overflow != 0) attempt.note(Obstacle::overflow({form.overflow}));
    std::optional<Instantiation> instantiation = ackermann(workspace, form);
    if (!instantiation || (is_defined && form.inverses > 0 && !attempt.limits.last_resort)) continue;
    // An inverse role or a new individual is worth a good deal of size.
    const Size size = predicted_size(workspace, *instantiation);
    ranked.emplace_back(size + (form.inverses > 0 ? size : 0) + 8 * form.inverses + 64 * form.individuals,
                        std::move(*instantiation));
  }
  if (ranked.empty()) attempt.note(obstacle_in(attempt));

  std::ranges::stable_sort(ranked, {}, &std::pair<Size, Instantiation>::first);
  if (attempt.limits.second_choice && !ranked.empty()) ranked.erase(ranked.begin());
  return std::ranges::any_of(ranked, [&](const auto& entry) { return instantiate(attempt, entry.second); });
}

}  // namespace

bool instantiate(Attempt& attempt, const Instantiation& instantiation) {
  Workspace& workspace = attempt.workspace;
  if (!attempt.can_afford(predicted_size(workspace, instantiation) - workspace.size_of(attempt.premises))) return false;
  const Pivot pivot = instantiation.pivot;
  const Concept value = pivot.positive ? instantiation.value : negate(instantiation.value);
  // A union is left to the ELI rules, which multiply it out.
  if (!workspace.language.booleans && !is_in_el(workspace.terms, value)) return false;
  Step step{.rule = instantiation.rule, .names = {pivot.name}, .sign_switched = !pivot.positive, .value = value};
  std::vector<ClauseId> lines = conclusions(workspace, instantiation);
  if (workspace.rules.allows(Rule::Surfacing)) {
    for (ClauseId& id : lines) {
      const Concept body = workspace.derivation.body(id);
      const Concept plainer = with_universals_at_parents(workspace, body);
      if (plainer != body) id = workspace.derivation.add({plainer}, Rule::Functionality, id);
    }
  }
  return attempt.replace(attempt.premises, std::move(step), std::move(lines));
}

bool try_purify(Attempt& attempt) {
  const std::optional<Instantiation> instantiation = purify(attempt.workspace, attempt.premises, attempt.name);
  return instantiation && instantiate(attempt, *instantiation);
}

bool try_ackermann(Attempt& attempt) { return apply_best(attempt, NewIndividuals::Forbidden); }

bool try_chosen_pivot(Attempt& attempt) {
  const ReducedForm form = reduce(attempt.workspace, attempt.premises, {attempt.name, !attempt.limits.second_choice},
                                  NewIndividuals::Allowed, attempt.limits.allowance);
  if (form.overflow != 0) attempt.note(Obstacle::overflow({form.overflow}));
  if (!form.cyclic.empty()) attempt.note({Cause::Cycle});
  const std::optional<Instantiation> instantiation = ackermann(attempt.workspace, form);
  return instantiation && instantiate(attempt, *instantiation);
}

/// A clause in the way often follows from the others.
bool try_without_redundant_blockers(Attempt& attempt) {
  Workspace& workspace = attempt.workspace;
  if (attempt.can_wait() || !attempt.takes_its_turn(try_without_redundant_blockers)) return false;
  std::vector<ClauseId> suspects;
  std::vector<ClauseId> few_blockers;  // Of a pivot that has so few that each is worth a reasoner.
  for (const ReducedForm& form : attempt.forms) {
    std::vector<ClauseId> blockers = form.blockers();
    if (blockers.size() > workspace.tuning.blocking_clauses) continue;
    for (ClauseId& id : blockers) {
      while (!workspace.clauses.contains(id)) id = workspace.derivation.line(id).parent;
    }
    suspects.insert(suspects.end(), blockers.begin(), blockers.end());
    if (blockers.size() <= workspace.tuning.cyclic_clauses) add_new(few_blockers, blockers);
  }
  sort_unique(suspects);
  if (!attempt.may_search()) std::erase_if(suspects, [&](ClauseId id) { return !is_cyclic(attempt, id); });
  bool has_dropped = !attempt.may_search()
                         ? remove_subsumed(workspace, suspects, SearchMode::Quick)
                         : attempt.search([&] { return remove_subsumed(workspace, suspects, SearchMode::Thorough); });
  if (attempt.limits.last_resort && attempt.may_search() && attempt.obstacle &&
      (attempt.obstacle->cause == Cause::Cycle || attempt.obstacle->cause == Cause::NoRule)) {
    std::erase_if(suspects, [&](ClauseId id) { return !is_cyclic(attempt, id); });
    if (suspects.size() > workspace.tuning.cyclic_clauses) suspects.clear();
    add_new(suspects, few_blockers);
    for (const ClauseId id : suspects) {
      if (attempt.search([&] { return remove_by_reasoning(workspace, id); })) has_dropped = true;
    }
  }
  return has_dropped && attempt.start_again();
}

bool try_without_ways_back(Attempt& attempt) {
  Workspace& workspace = attempt.workspace;
  if (!workspace.language.inverses || !workspace.rules.allows(Rule::WayBack) || attempt.can_wait() ||
      !attempt.takes_its_turn(try_without_ways_back)) {
    return false;
  }
  bool has_changed = false;
  for (const ClauseId id : attempt.premises) {
    const Concept body = workspace.derivation.body(id);
    if (!may_have_a_way_back(workspace, body, attempt.name)) continue;
    Transaction transaction(workspace);
    workspace.clauses.remove(id);
    const Concept shorter = without_ways_back(workspace, body, attempt.name);
    if (shorter == body || !attempt.replace({}, {.rule = Rule::WayBack, .names = {}},
                                            {workspace.derivation.add({shorter}, Rule::WayBack, id)})) {
      continue;
    }
    transaction.commit();
    has_changed = true;
  }
  return has_changed && attempt.start_again();
}

bool try_unrolling(Attempt& attempt) {
  if (attempt.can_wait() || !attempt.workspace.rules.allows(Rule::Unrolling)) return false;
  return std::ranges::any_of(attempt.forms, [&](const ReducedForm& form) {
    if (form.is_reduced() || form.blockers().size() > attempt.workspace.tuning.blocking_clauses) return false;
    std::optional<Instantiation> instantiation;
    const auto search = [&](SearchMode mode) {
      return (instantiation = unroll(attempt.workspace, form, mode)).has_value();
    };
    const bool is_found = attempt.limits.last_resort && attempt.may_search()
                              ? attempt.search([&] { return search(SearchMode::Thorough); })
                              : search(SearchMode::Quick);
    return is_found && instantiate(attempt, *instantiation);
  });
}

bool try_skolemization(Attempt& attempt) {
  return attempt.limits.last_resort && attempt.workspace.rules.allows(Rule::Skolemization) &&
         apply_best(attempt, NewIndividuals::Allowed);
}

bool try_case_splitting(Attempt& attempt) {
  Workspace& workspace = attempt.workspace;
  if (!attempt.limits.last_resort || !workspace.rules.allows(Rule::CaseSplitting)) return false;
  auto result = eliminate_by_cases(workspace, attempt.premises, attempt.name, attempt.limits.allowance);
  return result && attempt.can_afford(workspace.size_of(*result) - workspace.size_of(attempt.premises)) &&
         attempt.replace(attempt.premises, {Rule::CaseSplitting, {attempt.name}}, std::move(*result));
}

bool try_cycle_purify(Attempt& attempt) {
  Workspace& workspace = attempt.workspace;
  if (!workspace.rules.allows(Rule::CyclePurify)) return false;
  std::optional<Purification> found = purify_cycle(workspace, positively(attempt.name));
  if (!found && !workspace.symbols.is_role(attempt.name)) found = purify_cycle(workspace, negatively(attempt.name));
  return found && attempt.replace(found->premises, {Rule::CyclePurify, found->names}, std::move(found->conclusions));
}

}  // namespace elide
