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
  if (!conclude(workspace, std::move(step), std::move(conclusions))) {
    note({Cause::TooDeep});
    return false;
  }
  transaction.commit();
  return true;
}

bool Attempt::can_afford(Size growth) {
  if (growth > licence.allowance) note(Obstacle::too_large({growth}));
  return growth <= licence.allowance;
}

std::optional<Obstacle> eliminate(Workspace& workspace, const Method& method, Symbol name, Licence licence) {
  Transaction transaction(workspace);
  Attempt attempt{workspace, method, name, licence, workspace.clauses.with(name)};
  const std::span<const Tactic> tactics = workspace.symbols.is_role(name) ? method.for_roles : method.for_classes;
  if (std::ranges::none_of(tactics, [&](Tactic tactic) { return tactic(attempt); })) {
    return attempt.obstacle.value_or(Obstacle{Cause::NoRule, attempt.premises});
  }
  // One name's steps are undone together, so they all count as starting here.
  for (Step& step : std::span(workspace.steps).subspan(transaction.start().steps)) step.start = transaction.start();
  transaction.commit();
  return std::nullopt;
}

}  // namespace elide
