#include "src/driver/method.hpp"

#include <algorithm>

#include "calculus/simplify/subsumption.hpp"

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

bool Attempt::can_afford(Size growth) {
  if (growth > licence.allowance) note(Obstacle::too_large({growth}));
  return growth <= licence.allowance;
}

bool try_tactics(Attempt& attempt) {
  const Method& method = attempt.method;
  return std::ranges::any_of(attempt.workspace.symbols.is_role(attempt.name) ? method.for_roles : method.for_classes,
                             [&](Tactic tactic) { return tactic(attempt); });
}

std::optional<Obstacle> eliminate(Workspace& workspace, const Method& method, Symbol name, Licence licence) {
  Transaction transaction(workspace);
  Attempt attempt{workspace, method, name, licence, workspace.clauses.with(name)};
  if (!try_tactics(attempt)) {
    return attempt.obstacle.value_or(Obstacle{Cause::NoRule, attempt.premises});
  }
  // One name's steps are undone together, so they all count as starting here.
  for (Step& step : std::span(workspace.steps).subspan(transaction.start().steps)) step.start = transaction.start();
  transaction.commit();
  return std::nullopt;
}

}  // namespace elide
