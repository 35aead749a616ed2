/// FAME's loop (Zhao and Schmidt, IJCAR 2018, Algorithm 1), in rounds of rising allowance.
///
/// A pass takes the names in the heuristic's order. A name that is stuck waits, and comes back in the next pass if its
/// clauses have changed. When a pass finds nothing to do, steps may grow larger, so cheap names go first and often
/// take the hard ones with them. New individuals and case splitting come last.
#pragma once

#include <functional>

#include "heuristics/agenda.hpp"
#include "heuristics/survey.hpp"
#include "src/driver/reserve.hpp"

namespace elide {

/// An attempt that failed, for the trace.
struct Setback {
  std::size_t steps;  ///< That had been taken.
  Symbol name;
  Cause cause;
  std::vector<Symbol> undone{};  ///< If backtracking gave up an order: the names that had gone in it.
};

/// What the parts of the driver share.
struct Campaign {
  Workspace& workspace;
  Method method;
  const Heuristic& heuristic;
  Size size_limit;  ///< Of the whole clause set.
  Reserve reserve;
  std::function<void()> on_progress{};     ///< Called after each name that goes.
  IdVector<Symbol, Obstacle> obstacles{};  ///< From the latest failure of each name.

  std::vector<Setback> setbacks{};

  [[nodiscard]] Size room() const { return std::max<Size>(0, size_limit - workspace.clauses.size()); }

  /// Those of the names that some clause still holds.
  [[nodiscard]] std::vector<Symbol> remaining(std::span<const Symbol> names) const;
};

inline Survey survey_of(Workspace& workspace) {
  return {workspace.symbols, workspace.terms, workspace.derivation, workspace.clauses};
}

/// Removes as many of the names as it can, without ever undoing a step.
void run_rounds(Campaign& campaign, std::span<const Symbol> names);

}  // namespace elide
