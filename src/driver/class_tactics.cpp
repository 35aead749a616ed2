/// The ways to remove a class name exactly, from the cheapest to the most desperate.
#include <algorithm>

#include "calculus/rules/ackermann.hpp"
#include "calculus/rules/case_splitting.hpp"
#include "calculus/rules/cycle_purify.hpp"
#include "calculus/rules/definition.hpp"
#include "calculus/rules/purify.hpp"
#include "calculus/rules/sign_switching.hpp"
#include "calculus/rules/unrolling.hpp"
#include "calculus/simplify/subsumption.hpp"
#include "src/driver/tactics.hpp"

namespace elide {
namespace {

/// More clauses than this in the way of a pivot are not examined one by one.
constexpr std::size_t most_blockers = 40;
constexpr std::size_t most_reasoned_about = 4;

std::vector<ClauseId> blockers(const ReducedForm& form) {
  std::vector<ClauseId> ids = form.cyclic;
  ids.insert(ids.end(), form.stubborn.begin(), form.stubborn.end());
  return ids;
}

bool is_cyclic(const Attempt& attempt, ClauseId id) {
  const Workspace& workspace = attempt.workspace;
  const Concept body = workspace.derivation.body(id);
  return occurs(workspace.terms, body, {attempt.name, true}) && occurs(workspace.terms, body, {attempt.name, false});
}

/// Why no pivot could be reduced: a bound of the name that holds the name, else what blocks each pivot.
Obstacle obstacle_in(const Attempt& attempt) {
  const auto is_cyclic = [&](ClauseId id) { return elide::is_cyclic(attempt, id); };
  Obstacle cycle{Cause::Cycle};
  std::ranges::copy_if(attempt.premises, std::back_inserter(cycle.clauses), is_cyclic);
  const auto is_caught = [&](const ReducedForm& form) { return !form.cyclic.empty(); };
  if (!cycle.clauses.empty() && std::ranges::any_of(attempt.forms, is_caught)) return cycle;

  Obstacle no_rule{Cause::NoRule};
  for (const ReducedForm& form : attempt.forms) {
    if (!form.stubborn.empty()) no_rule.clauses.push_back(form.stubborn.front());
  }
  return no_rule;
}

/// Reduces the clauses for each pivot, and applies the best witness that the licence can afford.
bool apply_best(Attempt& attempt, NewIndividuals individuals) {
  Workspace& workspace = attempt.workspace;
  std::vector<std::pair<Size, Witness>> ranked;
  if (workspace.rules.allows(Rule::Definition) && individuals == NewIndividuals::Forbidden) {
    if (std::optional<Witness> witness = definition(workspace, attempt.premises, attempt.name)) {
      if (!attempt.licence.second_choice && put_witness(attempt, *witness)) return true;
      ranked.emplace_back(0, std::move(*witness));
    }
  }
  const bool is_defined = !ranked.empty() && !attempt.licence.second_choice;

  attempt.forms.clear();
  for (const Pivot pivot : pivots(attempt.name, workspace.rules)) {
    const ReducedForm& form =
        attempt.forms.emplace_back(reduce(workspace, attempt.premises, pivot, individuals, attempt.licence.allowance));
    if (form.overflow != 0) attempt.note(Obstacle::overflow({form.overflow}));
    std::optional<Witness> witness = ackermann(workspace, form);
    if (!witness || (is_defined && form.inverses > 0 && !attempt.licence.last_resort)) continue;
    // An inverse role or a new individual is worth a good deal of size.
    const Size size = predicted_size(workspace, *witness);
    ranked.emplace_back(size + (form.inverses > 0 ? size : 0) + 8 * form.inverses + 64 * form.individuals,
                        std::move(*witness));
  }
  if (ranked.empty()) attempt.note(obstacle_in(attempt));

  std::ranges::stable_sort(ranked, {}, &std::pair<Size, Witness>::first);
  const std::size_t skipped = std::min<std::size_t>(ranked.size(), attempt.licence.second_choice ? 1 : 0);
  return std::ranges::any_of(std::span(ranked).subspan(skipped),
                             [&](const auto& entry) { return put_witness(attempt, entry.second); });
}

}  // namespace

bool put_witness(Attempt& attempt, const Witness& witness) {
  Workspace& workspace = attempt.workspace;
  if (!attempt.can_afford(predicted_size(workspace, witness) - workspace.size_of(attempt.premises))) return false;
  const Pivot pivot = witness.pivot;
  // A union is left to the ELI rules, which multiply it out.
  if (!workspace.language.booleans &&
      !is_in_el(workspace.terms, pivot.positive ? witness.value : negate(witness.value))) {
    return false;
  }
  Step step{witness.rule, {pivot.name}, !pivot.positive, pivot.positive ? witness.value : negate(witness.value)};
  return attempt.replace(attempt.premises, std::move(step), conclusions(workspace, witness));
}

bool try_purify(Attempt& attempt) {
  const std::optional<Witness> witness = purify(attempt.workspace, attempt.premises, attempt.name);
  return witness && put_witness(attempt, *witness);
}

bool try_ackermann(Attempt& attempt) { return apply_best(attempt, NewIndividuals::Forbidden); }

bool try_chosen_pivot(Attempt& attempt) {
  const ReducedForm form = reduce(attempt.workspace, attempt.premises, {attempt.name, !attempt.licence.second_choice},
                                  NewIndividuals::Allowed, attempt.licence.allowance);
  if (form.overflow != 0) attempt.note(Obstacle::overflow({form.overflow}));
  if (!form.cyclic.empty()) attempt.note({Cause::Cycle});
  const std::optional<Witness> witness = ackermann(attempt.workspace, form);
  return witness && put_witness(attempt, *witness);
}

/// A clause in the way often follows from the others.
bool try_without_redundant_blockers(Attempt& attempt) {
  Workspace& workspace = attempt.workspace;
  if (attempt.can_wait() || std::exchange(attempt.has_dropped_blockers, true)) return false;
  std::vector<ClauseId> suspects;
  for (const ReducedForm& form : attempt.forms) {
    if (blockers(form).size() > most_blockers) continue;
    for (ClauseId id : blockers(form)) {
      while (!workspace.clauses.contains(id)) id = workspace.derivation.line(id).parent;
      suspects.push_back(id);
    }
  }
  sort_unique(suspects);
  if (!attempt.is_patient()) std::erase_if(suspects, [&](ClauseId id) { return !is_cyclic(attempt, id); });
  bool has_dropped =
      !attempt.is_patient()
          ? remove_subsumed(workspace, suspects, Effort::Quick)
          : workspace.patience.spend_on([&] { return remove_subsumed(workspace, suspects, Effort::Thorough); });
  if (attempt.licence.last_resort && attempt.is_patient() && attempt.obstacle &&
      (attempt.obstacle->cause == Cause::Cycle || attempt.obstacle->cause == Cause::NoRule)) {
    std::erase_if(suspects, [&](ClauseId id) { return !is_cyclic(attempt, id); });
    for (const ClauseId id : std::span(suspects).first(suspects.size() <= most_reasoned_about ? suspects.size() : 0)) {
      has_dropped = workspace.patience.spend_on([&] { return remove_by_reasoning(workspace, id); }) || has_dropped;
    }
  }
  if (!has_dropped) return false;
  attempt.premises = workspace.clauses.with(attempt.name);
  attempt.obstacle.reset();
  attempt.has_tried_deduction = false;
  return try_tactics(attempt);
}

bool try_unrolling(Attempt& attempt) {
  if (attempt.can_wait() || !attempt.workspace.rules.allows(Rule::Unrolling)) return false;
  return std::ranges::any_of(attempt.forms, [&](const ReducedForm& form) {
    if (form.is_reduced() || blockers(form).size() > most_blockers) return false;
    std::optional<Witness> witness;
    const auto search = [&](Effort effort) { return (witness = unroll(attempt.workspace, form, effort)).has_value(); };
    const bool is_found = attempt.licence.last_resort && attempt.is_patient()
                              ? attempt.workspace.patience.spend_on([&] { return search(Effort::Thorough); })
                              : search(Effort::Quick);
    return is_found && put_witness(attempt, *witness);
  });
}

bool try_skolemization(Attempt& attempt) {
  return attempt.licence.last_resort && attempt.workspace.rules.allows(Rule::Skolemization) &&
         apply_best(attempt, NewIndividuals::Allowed);
}

bool try_case_splitting(Attempt& attempt) {
  Workspace& workspace = attempt.workspace;
  if (!attempt.licence.last_resort || !workspace.rules.allows(Rule::CaseSplitting)) return false;
  auto result = eliminate_by_cases(workspace, attempt.premises, attempt.name, attempt.licence.allowance);
  return result && attempt.can_afford(workspace.size_of(*result) - workspace.size_of(attempt.premises)) &&
         attempt.replace(attempt.premises, {Rule::CaseSplitting, {attempt.name}}, std::move(*result));
}

bool try_cycle_purify(Attempt& attempt) {
  Workspace& workspace = attempt.workspace;
  if (!workspace.rules.allows(Rule::CyclePurify)) return false;
  for (const bool positive : {true, false}) {
    if (!positive && workspace.symbols.is_role(attempt.name)) break;
    if (std::optional<Purification> found = purify_cycle(workspace, {attempt.name, positive})) {
      return attempt.replace(found->premises, {Rule::CyclePurify, found->names}, std::move(found->conclusions));
    }
  }
  return false;
}

}  // namespace elide
