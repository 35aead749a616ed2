/// FAME's loop (Zhao and Schmidt, IJCAR 2018, Algorithm 1), in rounds of rising allowance.
///
/// A pass takes the names in the heuristic's order. A name that is stuck waits, and comes back in the next pass if its
/// clauses have changed. When a pass finds nothing to do, steps may grow larger, so cheap names go first and often
/// take the hard ones with them. New individuals and case splitting come last.
///
/// A strict run has none of that, so that the order alone decides: one pass, in which each name gets the whole
/// allowance and every rule at its turn. A name that is stuck then stays.
#pragma once

#include <functional>

#include "heuristics/agenda.hpp"
#include "heuristics/clause_statistics.hpp"
#include "src/driver/method.hpp"

namespace elide {

struct ForgetOptions;

/// An attempt that failed, for the trace.
struct Setback {
  std::size_t steps;  ///< That had been taken.
  Symbol name;
  Cause cause;
  std::vector<Symbol> undone{};  ///< If backtracking gave up an order: the names that had gone in it.
};

/// What the parts of the driver share. `Space` is the workspace of an ontology or of first-order formulas, and `Way` a
/// method for it.
template <class Space, class Way>
struct BasicElimination {
  Space& workspace;
  Way method;
  const Heuristic& heuristic;
  Size size_limit;                         ///< Of the whole clause set.
  Budget failures;                         ///< What attempts that fail may take beyond their plain shares.
  std::function<void()> on_progress{};     ///< Called after each name that goes.
  IdVector<Symbol, Obstacle> obstacles{};  ///< From the latest failure of each name.

  std::vector<Setback> setbacks{};
  bool is_strict = false;

  [[nodiscard]] Size room() const { return std::max<Size>(0, size_limit - workspace.clauses.size()); }

  /// As eliminate(), within a budget: a plain share, and most of `failures` on top. An attempt can run for long before
  /// it fails, and its name comes back in each round. So a failure is charged to `failures`, and a success is not.
  std::optional<Obstacle> attempt(Symbol name, AttemptLimits limits);

  /// Those of the names that some clause still holds.
  [[nodiscard]] std::vector<Symbol> remaining(std::span<const Symbol> names) const {
    return filtered(names, [&](Symbol name) { return workspace.clauses.holds(name); });
  }
};

using Elimination = BasicElimination<Workspace, Method>;

inline OntologyStatistics statistics_of(Workspace& workspace) {
  return {workspace.symbols, workspace.terms, workspace.derivation, workspace.clauses, workspace.tuning.min_fill_size};
}

/// How large the clause set may become, if the input has this size.
Size size_limit(Size input_size, const ForgetOptions& options);

/// One of the budgets that `--patience` scales.
Budget scaled_budget(const ForgetOptions& options, std::int64_t work, std::int64_t work_per_symbol, Size symbols);

/// Removes as many of the names as it can, without ever undoing a step.
template <class Space, class Way>
void run_rounds(BasicElimination<Space, Way>& elimination, std::span<const Symbol> names);

}  // namespace elide
