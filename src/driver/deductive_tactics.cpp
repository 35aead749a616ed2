/// The ways to remove a name that keep the consequences but not the models, and the way that keeps neither.
#include <algorithm>

#include "calculus/rules/approximate/weakening.hpp"
#include "calculus/rules/deductive/asserted_role.hpp"
#include "calculus/rules/deductive/eli.hpp"
#include "calculus/rules/deductive/fresh_edges.hpp"
#include "calculus/rules/deductive/pull_back.hpp"
#include "calculus/rules/deductive/resolution.hpp"
#include "calculus/simplify/clausal_form.hpp"
#include "calculus/simplify/subsumption.hpp"
#include "src/driver/tactics.hpp"
#include "src/driver/working.hpp"

namespace elide {
namespace {

enum class Calculus : std::uint8_t { Eli, Resolution, ElResolution };

bool follows(const Attempt& attempt, Concept body) {
  Workspace& workspace = attempt.workspace;
  return workspace.terms.size(body) <= workspace.tuning.definer_obligation &&
         std::ranges::all_of(clausal_form(workspace.terms, body), [&](Concept part) {
           return workspace.entails({part}) || (attempt.may_search() && attempt.search([&] {
                    return workspace.entails({part}, SearchMode::Thorough);
                  }));
         });
}

/// Takes the definers out and adds the conclusions. Throws `Abandon`.
void unfold(Attempt& attempt, const Deduction& deduction, DeductionLimits rule_limits, unsigned turns) {
  Workspace& workspace = attempt.workspace;
  const Rule rule = rule_limits.depth ? Rule::Approximation : deduction.rule;
  Unfolded unfolded = unfold_definers(workspace, deduction, rule, rule_limits, turns);
  const std::shared_ptr<const Working> working = working_of(workspace, deduction, unfolded.conclusions);
  if (rule_limits.depth) {
    std::erase_if(unfolded.conclusions, [&](ClauseId id) {
      return !workspace.language.admits(workspace.terms, workspace.derivation.clause(id));
    });
  }
  Step step{.rule = rule, .names = {attempt.name}, .definers = deduction.definitions.size(), .working = working};
  bool is_closed = true;
  const Trial close_cycle = [&]() -> std::optional<Obstacle> {
    is_closed = std::ranges::all_of(unfolded.obligations, [&](Concept body) { return follows(attempt, body); });
    if (is_closed || rule_limits.depth) return std::nullopt;
    return Obstacle{Cause::Cycle, std::move(unfolded.cycle)};
  };
  if (std::optional<Obstacle> obstacle = conclude(workspace, std::move(step), std::move(unfolded.conclusions),
                                                  unfolded.obligations.empty() ? Trial() : close_cycle)) {
    throw Abandon(std::move(*obstacle));
  }
  workspace.steps.back().is_cut_at_depth = !is_closed || deduction.is_cut_at_depth;
}

/// Throws `Abandon`, and then leaves no mark.
void deduce(Attempt& attempt, Calculus calculus, DeductionLimits rule_limits) {
  Workspace& workspace = attempt.workspace;
  Transaction transaction(workspace);
  const auto remove_premises = [&] {
    for (const ClauseId id : attempt.premises) workspace.clauses.remove(id);
  };
  const DeductiveStep input(workspace, attempt.premises, attempt.name, rule_limits);
  Deduction deduction{};
  if (calculus == Calculus::Eli) {
    deduction = forget_in_eli(input);
    remove_premises();
  } else {
    const RoleContext roles = workspace.symbols.is_role(attempt.name)
                                  ? role_context(workspace, attempt.premises, attempt.name)
                                  : RoleContext{};
    remove_premises();
    deduction = forget_by_resolution(input, roles);
  }
  const bool may_turn_again = !rule_limits.depth && attempt.limits.last_resort && attempt.may_search();
  try {
    unfold(attempt, deduction, rule_limits, rule_limits.depth.value_or(1));
  } catch (const Abandon& first) {
    if (first.obstacle.cause != Cause::Cycle || !may_turn_again) throw;
    // Of a cycle that closes at all, the second turn nearly always shows it.
    try {
      unfold(attempt, deduction, rule_limits, 2);
    } catch (const Abandon&) {
      throw first;
    }
  }
  transaction.commit();
}

/// A deductive rule knows better than an exact one why a name stays, unless it could not even begin on a cycle.
bool says_more(const Obstacle& found, const Attempt& attempt) {
  const Cause before = attempt.obstacle->cause;
  if (before == Cause::TooLarge) return false;
  if (attempt.has_tried_deduction) return before == Cause::NoRule && found.cause != Cause::NoRule;
  return before != Cause::Cycle || found.cause != Cause::NoRule;
}

bool try_deduction(Attempt& attempt, Calculus calculus, std::optional<unsigned> depth = std::nullopt,
                   Size divisor = 1) {
  return try_deductive_rule(attempt, divisor, [&](Size room) {
    const Copies copies = calculus == Calculus::ElResolution ? Copies::Needed : Copies::Whole;
    deduce(attempt, calculus, {.room = room, .depth = depth, .copies = copies});
    return true;
  });
}

/// With inverse roles, the failures share a budget.
bool try_resolving(Attempt& attempt, Calculus calculus) {
  Workspace& workspace = attempt.workspace;
  if (!workspace.language.inverses) return try_deduction(attempt, calculus);
  // A name that is in its own bound is nearly always on a real cycle.
  const bool is_cyclic = attempt.obstacle && attempt.obstacle->cause == Cause::Cycle;
  const std::int64_t credit = is_cyclic ? 0 : workspace.two_way_failures.left() / 8;
  bool is_gone = false;
  const auto resolve = [&] {
    is_gone = try_deduction(attempt, calculus, std::nullopt, workspace.tuning.two_way_room_divisor);
  };
  const Budget::Loan loan =
      workspace.two_way_failures.lend(workspace.meter, workspace.tuning.two_way_share, credit, resolve);
  if (!loan.is_finished && !is_gone) {
    if (attempt.obstacle && attempt.obstacle->cause == Cause::NoRule) attempt.obstacle.reset();
    attempt.note({Cause::TooCostly});
  }
  if (!is_gone) workspace.two_way_failures.spend(std::min(loan.owed, credit));
  return is_gone;
}

/// A name goes anyway, so all the cycles together may take only so much work beyond a plain share for each.
bool try_unfolding(Attempt& attempt, Calculus calculus, unsigned depth) {
  Workspace& workspace = attempt.workspace;
  const Tuning& tuning = workspace.tuning;
  const std::int64_t share =
      tuning.unfolding_share + tuning.unfolding_share_per_symbol * workspace.size_of(attempt.premises);
  bool is_gone = false;
  const Budget::Loan loan = workspace.unfolding.lend(workspace.meter, share, workspace.unfolding.left() / 4,
                                                     [&] { is_gone = try_deduction(attempt, calculus, depth); });
  if (!loan.is_finished) attempt.note({Cause::TooCostly});
  workspace.unfolding.spend(loan.owed);
  return is_gone;
}

}  // namespace

bool try_deductive_rule(Attempt& attempt, Size divisor, const std::function<bool(Size)>& rule) {
  const Size freed = attempt.workspace.size_of(attempt.premises);
  try {
    return rule(freed + attempt.limits.allowance / divisor);
  } catch (Abandon& abandon) {
    Estimate& growth = abandon.obstacle.growth;
    if (abandon.obstacle.cause == Cause::TooLarge && growth.doublings == 0) {
      growth.base = std::max((growth.base - freed) * divisor, attempt.limits.allowance + 1);
    }
    if (attempt.obstacle && says_more(abandon.obstacle, attempt)) attempt.obstacle.reset();
    attempt.has_tried_deduction = true;
    attempt.note(std::move(abandon.obstacle));
    return false;
  }
}

/// Where an exact step is merely too large for this round, these rules seldom give less.
bool try_eli_rules(Attempt& attempt) { return !attempt.can_wait() && try_deduction(attempt, Calculus::Eli); }

bool try_resolution(Attempt& attempt) {
  return attempt.workspace.symbols.is_role(attempt.name) ? try_deduction(attempt, Calculus::Resolution)
                                                         : try_resolving(attempt, Calculus::Resolution);
}

bool try_el_resolution(Attempt& attempt) {
  return !attempt.can_wait() && try_resolving(attempt, Calculus::ElResolution);
}

bool try_pull_back(Attempt& attempt) {
  Workspace& workspace = attempt.workspace;
  if (!workspace.rules.allows(Rule::PullBack) || !attempt.takes_its_turn(try_pull_back)) return false;
  Interaction interaction(workspace, attempt.premises, attempt.name, Copies::Needed);
  return attempt.rewrite(Rule::PullBack, mapped(attempt.premises, [&](ClauseId id) {
                           const Concept body = workspace.derivation.body(id);
                           const Concept pulled = pull_back(workspace, interaction, body, attempt.name);
                           return pulled == body ? id : workspace.derivation.add({pulled}, Rule::PullBack, id);
                         }));
}

bool try_fresh_edges(Attempt& attempt) {
  if (!attempt.workspace.rules.allows(Rule::FreshEdges) || attempt.can_wait()) return false;
  auto result = with_fresh_edges(attempt.workspace, attempt.premises, attempt.name);
  return result && attempt.rewrite(Rule::FreshEdges, std::move(*result));
}

bool try_asserted_role(Attempt& attempt) {
  Workspace& workspace = attempt.workspace;
  if (!workspace.rules.allows(Rule::AssertedRole) || attempt.can_wait()) return false;
  constexpr Size symbols_of_an_edge = 5;
  const Size room = (workspace.size_of(attempt.premises) + attempt.limits.allowance) / symbols_of_an_edge;
  auto result = work_out_asserted_role(workspace, attempt.premises, attempt.name, room);
  return result && attempt.rewrite(Rule::AssertedRole, std::move(*result));
}

bool try_approximation(Attempt& attempt) {
  Workspace& workspace = attempt.workspace;
  const Calculus calculus = workspace.language.booleans ? Calculus::Resolution : Calculus::Eli;
  if (try_unfolding(attempt, calculus, attempt.method.depth)) return true;
  if (!attempt.limits.last_resort) return false;
  if (attempt.method.depth > 1 && try_unfolding(attempt, calculus, 0)) return true;
  const Size room = workspace.size_of(attempt.premises) + attempt.limits.allowance;
  return attempt.replace(attempt.premises, {.rule = Rule::Approximation, .names = {attempt.name}, .is_weakening = true},
                         weaken(workspace, attempt.premises, attempt.name, room));
}

}  // namespace elide
