/// The ways to remove a name that keep the consequences but not the models, and the way that keeps neither.
#include <algorithm>

#include "calculus/rules/eli.hpp"
#include "calculus/rules/resolution.hpp"
#include "calculus/rules/weakening.hpp"
#include "calculus/simplify/clausal_form.hpp"
#include "calculus/simplify/subsumption.hpp"
#include "src/driver/tactics.hpp"

namespace elide {
namespace {

constexpr Size largest_obligation = 2000;
constexpr std::int64_t unfolding_share = 30'000;
constexpr std::int64_t unfolding_share_per_symbol = 20;

enum class Calculus : std::uint8_t { Eli, Resolution };

bool follows(const Attempt& attempt, Concept body) {
  Workspace& workspace = attempt.workspace;
  return workspace.terms.size(body) <= largest_obligation &&
         std::ranges::all_of(clausal_form(workspace.terms, body), [&](Concept part) {
           return workspace.refuter.entails({part}, Effort::Quick) ||
                  (attempt.is_patient() &&
                   workspace.patience.spend_on([&] { return workspace.refuter.entails({part}, Effort::Thorough); }));
         });
}

/// Throws `Abandon`, and then leaves no mark.
void deduce(Attempt& attempt, Calculus calculus, Leave leave) {
  Workspace& workspace = attempt.workspace;
  Transaction transaction(workspace);
  const auto remove_premises = [&] {
    for (const ClauseId id : attempt.premises) workspace.clauses.remove(id);
  };
  Deduction deduction{};
  if (calculus == Calculus::Eli) {
    deduction = forget_in_eli(workspace, attempt.premises, attempt.name, leave);
    remove_premises();
  } else {
    const RoleContext roles = workspace.symbols.is_role(attempt.name)
                                  ? role_context(workspace, attempt.premises, attempt.name)
                                  : RoleContext{};
    remove_premises();
    deduction = forget_by_resolution(workspace, attempt.premises, attempt.name, roles, leave);
  }
  const Rule rule = leave.depth ? Rule::Approximation : deduction.rule;
  Unfolded unfolded = unfold_definers(workspace, deduction, rule, leave);
  if (leave.depth) {
    std::erase_if(unfolded.conclusions, [&](ClauseId id) {
      return !workspace.language.admits(workspace.terms, workspace.derivation.clause(id));
    });
  }
  Step step{.rule = rule, .names = {attempt.name}, .definers = deduction.definitions.size()};
  bool is_closed = true;
  const Trial close_cycle = [&]() -> std::optional<Obstacle> {
    is_closed = std::ranges::all_of(unfolded.obligations, [&](Concept body) { return follows(attempt, body); });
    if (is_closed || leave.depth) return std::nullopt;
    return Obstacle{Cause::Cycle, std::move(unfolded.cycle)};
  };
  if (std::optional<Obstacle> obstacle = conclude(workspace, std::move(step), std::move(unfolded.conclusions),
                                                  unfolded.obligations.empty() ? Trial() : close_cycle)) {
    throw Abandon(std::move(*obstacle));
  }
  workspace.steps.back().is_cut_at_depth = !is_closed || deduction.is_cut_at_depth;
  transaction.commit();
}

/// A deductive rule knows better than an exact one why a name stays, unless it could not even begin on a cycle.
bool says_more(const Obstacle& found, const Attempt& attempt) {
  const Cause before = attempt.obstacle->cause;
  if (before == Cause::TooLarge) return false;
  if (attempt.has_tried_deduction) return before == Cause::NoRule && found.cause != Cause::NoRule;
  return before != Cause::Cycle || found.cause != Cause::NoRule;
}

bool try_deduction(Attempt& attempt, Calculus calculus, std::optional<unsigned> depth = std::nullopt) {
  const Size freed = attempt.workspace.size_of(attempt.premises);
  try {
    deduce(attempt, calculus, {freed + attempt.licence.allowance, depth});
    return true;
  } catch (Abandon& abandon) {
    Estimate& growth = abandon.obstacle.growth;
    if (abandon.obstacle.cause == Cause::TooLarge && growth.doublings == 0) {
      growth.base = std::max(growth.base - freed, attempt.licence.allowance + 1);
    }
    if (attempt.obstacle && says_more(abandon.obstacle, attempt)) attempt.obstacle.reset();
    attempt.has_tried_deduction = true;
    attempt.note(std::move(abandon.obstacle));
    return false;
  }
}

/// A name goes anyway, so all the cycles together may take only so much work beyond a plain share for each.
bool try_unfolding(Attempt& attempt, Calculus calculus, unsigned depth) {
  Workspace& workspace = attempt.workspace;
  const std::int64_t start = workspace.interrupt.work();
  const std::int64_t share = unfolding_share + unfolding_share_per_symbol * workspace.size_of(attempt.premises);
  bool is_gone = false;
  try {
    const Quota quota(workspace.interrupt, share + workspace.unfolding_work / 4);
    is_gone = try_deduction(attempt, calculus, depth);
  } catch (const QuotaSpent&) {
    attempt.note({Cause::TooCostly});
  }
  workspace.unfolding_work -=
      std::clamp<std::int64_t>(workspace.interrupt.work() - start - share, 0, workspace.unfolding_work);
  return is_gone;
}

}  // namespace

/// Where an exact step is merely too large for this round, these rules seldom give less.
bool try_eli_rules(Attempt& attempt) { return !attempt.can_wait() && try_deduction(attempt, Calculus::Eli); }

bool try_resolution(Attempt& attempt) { return try_deduction(attempt, Calculus::Resolution); }

bool try_approximation(Attempt& attempt) {
  Workspace& workspace = attempt.workspace;
  const Calculus calculus = workspace.language.booleans ? Calculus::Resolution : Calculus::Eli;
  if (try_unfolding(attempt, calculus, attempt.method.depth)) return true;
  if (!attempt.licence.last_resort) return false;
  if (attempt.method.depth > 1 && try_unfolding(attempt, calculus, 0)) return true;
  const Size room = workspace.size_of(attempt.premises) + attempt.licence.allowance;
  return attempt.replace(attempt.premises, {.rule = Rule::Approximation, .names = {attempt.name}, .is_weakening = true},
                         weaken(workspace, attempt.premises, attempt.name, room));
}

}  // namespace elide
