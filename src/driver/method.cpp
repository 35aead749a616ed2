#include "src/driver/method.hpp"

#include <algorithm>

#include "calculus/simplify/subsumption.hpp"
#include "src/driver/tactics.hpp"

namespace elide {

void Attempt::note(Obstacle found) {
  const bool smaller = obstacle && found.cause == Cause::TooLarge &&
                       (obstacle->cause != Cause::TooLarge || found.growth.saturated() < obstacle->growth.saturated());
  if (!obstacle || smaller) obstacle = std::move(found);
}

bool Attempt::replace(std::span<const ClauseId> removed, Step step, std::vector<ClauseId> conclusions) {
  Transaction transaction(workspace);
  for (const ClauseId id : removed) workspace.clauses.remove(id);
  if (std::optional<Obstacle> found = conclude(workspace, std::move(step), std::move(conclusions))) {
    note(std::move(*found));
    return false;
  }
  transaction.commit();
  return true;
}

bool Attempt::takes_its_turn(Tactic tactic) {
  if (has(rewritings, tactic)) return false;
  rewritings.push_back(tactic);
  return true;
}

bool Attempt::start_again() {
  premises = workspace.clauses.with(name);
  obstacle.reset();
  has_tried_deduction = false;
  return try_tactics(*this);
}

bool Attempt::rewrite(Rule rule, std::vector<ClauseId> lines) {
  const IdSet<ClauseId> staying(lines);
  const std::vector<ClauseId> removed = filtered(premises, [&](ClauseId id) { return !staying.contains(id); });
  std::erase_if(lines, [&](ClauseId id) { return workspace.clauses.contains(id); });
  return !removed.empty() && replace(removed, {.rule = rule, .names = {}}, std::move(lines)) && start_again();
}

bool Attempt::can_afford(Size growth) {
  if (growth > limits.allowance) note(Obstacle::too_large({growth}));
  return growth <= limits.allowance;
}

bool Attempt::search(const std::function<bool()>& thorough_search) const {
  const bool has_succeeded = workspace.cycle_searches.pay_for(workspace.meter, thorough_search);
  if (has_succeeded) workspace.cycle_searches.add(workspace.tuning.cycle_search_reward);
  return has_succeeded;
}

bool try_tactics(Attempt& attempt) {
  const Workspace& workspace = attempt.workspace;
  const Method& method = attempt.method;
  for (const Tactic tactic : workspace.symbols.is_role(attempt.name) ? method.for_roles : method.for_classes) {
    const std::int64_t start = workspace.meter.work();
    const bool is_gone = tactic(attempt);
    if (workspace.log) {
      const std::int64_t work = workspace.meter.work() - start;
      const AttemptNote note{
          .name = attempt.name, .tactic = name_of(tactic), .allowance = attempt.limits.allowance, .work = work};
      log_attempt(workspace, note, attempt.obstacle);
    }
    if (is_gone) return true;
  }
  return false;
}

std::optional<Obstacle> eliminate(Workspace& workspace, const Method& method, Symbol name, AttemptLimits limits) {
  Transaction transaction(workspace);
  Attempt attempt{workspace, method, name, limits, workspace.clauses.with(name)};
  if (!try_tactics(attempt)) return attempt.obstacle.value_or(Obstacle::no_rule(attempt.premises));
  assert(!workspace.clauses.holds(name));
  // One name's steps are undone together, so they all count as starting here.
  for (Step& step : std::span(workspace.steps).subspan(transaction.start().steps)) step.start = transaction.start();
  transaction.commit();
  return std::nullopt;
}

}  // namespace elide
