/// A successor has its parent as a neighbour, so an existential that leads back to such an element says nothing.
///
///      C ⊑ ∃R.(D ⊓ ∃S.E)
///     ───────────────────    R⁻ ⊑ S, and the other clauses imply C ⊑ E
///          C ⊑ ∃R.D
///
/// Exact, at any depth. It opens the cycles that inverse roles make, such as that of a whole and its parts.
#pragma once

#include "calculus/state/workspace.hpp"

namespace elide {

/// The clause without the ways back that hold the name. It must have left the set, which is consulted.
Concept without_ways_back(Workspace& workspace, Concept body, Symbol name);

/// False if the rule cannot apply.
bool may_have_a_way_back(Workspace& workspace, Concept body, Symbol name);

}  // namespace elide
