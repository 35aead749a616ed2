/// Weakening: the last way to be rid of a name. It always applies, and may lose consequences.
///
///         N    ¬A ⊔ C₁ … ¬A ⊔ Cₙ
///     ──────────────────────────────    A is in no Cᵢ
///      N[A/C₁ ⊓ … ⊓ Cₙ, ¬A/⊤]
///
/// Sound. If that is too large, only the Cᵢ that are names are used, and then none. For a role, ∃r.C becomes ∃s.C for
/// the roles s above it, and every other restriction on it becomes ⊤.
#pragma once

#include "calculus/rules/deductive/deduction.hpp"

namespace elide {

/// The conclusions are all in the language.
std::vector<ClauseId> weaken(Workspace& workspace, std::span<const ClauseId> premises, Symbol name, Size room);

/// Removes all of the names by that rule, a step for each, with no simplifier. It cannot be interrupted.
void drop_names(Workspace& workspace, std::span<const Symbol> names);

}  // namespace elide
