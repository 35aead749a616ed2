/// Purifies names on cycles that nothing enters. (SAT solvers call such an assignment an autarky.)
///
///        N
///     ──────    α gives some names ⊥ or ⊤, and each clause that this could make false becomes a tautology
///      N[α]
///
/// Exact: the other clauses only get weaker. A ⊑ ∃r.A goes with A as ⊥ if nothing else has to be an A. The assignment
/// spreads from one name to other names that are to be forgotten, as far as it must; a role is only ever made empty.
#pragma once

#include <optional>

#include "calculus/state/workspace.hpp"

namespace elide {

struct Purification {
  std::vector<Symbol> names;
  std::vector<ClauseId> premises;
  std::vector<ClauseId> conclusions;
};

/// Starts by making the pivot false everywhere. A role pivot must be positive.
std::optional<Purification> purify_cycle(Workspace& workspace, Pivot pivot);

}  // namespace elide
