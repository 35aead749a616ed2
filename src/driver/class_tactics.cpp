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
#include "src/driver/semantic_method.hpp"

namespace elide {
namespace {

/// More clauses than this in the way of a pivot are not examined one by one.
constexpr std::size_t most_blockers = 40;

bool apply(Attempt& attempt, const Witness& witness) {
  Workspace& workspace = attempt.workspace;
  if (!attempt.can_afford(predicted_size(workspace, witness) - workspace.size_of(attempt.premises))) return false;
  const Pivot pivot = witness.pivot;
  Step step{witness.rule, {pivot.name}, !pivot.positive, pivot.positive ? witness.value : negate(witness.value)};
  return attempt.replace(attempt.premises, std::move(step), conclusions(workspace, witness));
}

std::vector<ClauseId> blockers(const ReducedForm& form) {
  std::vector<ClauseId> ids = form.cyclic;
  ids.insert(ids.end(), form.stubborn.begin(), form.stubborn.end());
  return ids;
}

/// Why no pivot could be reduced: a clause with both polarities if there is one, else what blocks each pivot.
Obstacle obstacle_in(const Attempt& attempt) {
  const Workspace& workspace = attempt.workspace;
  const auto is_cyclic = [&](ClauseId id) {
    const Concept body = workspace.derivation.body(id);
    return occurs(workspace.terms, body, {attempt.name, true}) && occurs(workspace.terms, body, {attempt.name, false});
  };
  Obstacle cycle{Cause::Cycle};
  std::ranges::copy_if(attempt.premises, std::back_inserter(cycle.clauses), is_cyclic);
  const auto is_caught = [&](const ReducedForm& form) { return std::ranges::any_of(blockers(form), is_cyclic); };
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
      if (!attempt.licence.second_choice && apply(attempt, *witness)) return true;
      ranked.emplace_back(0, std::move(*witness));
    }
  }
  const bool is_defined = !ranked.empty() && !attempt.licence.second_choice;

  attempt.forms.clear();
  for (const Pivot pivot : pivots(attempt.name, workspace.rules)) {
    const ReducedForm& form =
        attempt.forms.emplace_back(reduce(workspace, attempt.premises, pivot, individuals, attempt.licence.allowance));
    if (form.overflow != 0) attempt.note(Obstacle::too_large({form.overflow}));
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
                             [&](const auto& entry) { return apply(attempt, entry.second); });
}

bool try_purify(Attempt& attempt) {
  const std::optional<Witness> witness = purify(attempt.workspace, attempt.premises, attempt.name);
  return witness && apply(attempt, *witness);
}

bool try_ackermann(Attempt& attempt) { return apply_best(attempt, NewIndividuals::Forbidden); }

/// A clause in the way often follows from the others.
bool try_without_redundant_blockers(Attempt& attempt) {
  Workspace& workspace = attempt.workspace;
  std::vector<ClauseId> suspects;
  for (const ReducedForm& form : attempt.forms) {
    if (blockers(form).size() > most_blockers) continue;
    for (ClauseId id : blockers(form)) {
      while (!workspace.clauses.contains(id)) id = workspace.derivation.line(id).parent;
      suspects.push_back(id);
    }
  }
  sort_unique(suspects);
  if (!remove_subsumed(workspace, suspects, Effort::Thorough)) return false;
  attempt.premises = workspace.clauses.with(attempt.name);
  attempt.obstacle.reset();
  return try_purify(attempt) || try_ackermann(attempt) || try_cycle_purify(attempt);
}

bool try_unrolling(Attempt& attempt) {
  if (!attempt.workspace.rules.allows(Rule::Unrolling)) return false;
  return std::ranges::any_of(attempt.forms, [&](const ReducedForm& form) {
    if (form.is_reduced() || blockers(form).size() > most_blockers) return false;
    const std::optional<Witness> witness =
        unroll(attempt.workspace, form, attempt.licence.last_resort ? Effort::Thorough : Effort::Quick);
    return witness && apply(attempt, *witness);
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

constexpr std::array<Tactic, 7> tactics{
    try_purify,    try_ackermann,     try_cycle_purify,   try_without_redundant_blockers,
    try_unrolling, try_skolemization, try_case_splitting,
};

}  // namespace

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

std::span<const Tactic> semantic_class_tactics() { return tactics; }

}  // namespace elide
