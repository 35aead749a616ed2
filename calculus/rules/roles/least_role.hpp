/// The Ackermann rule for roles, in the other polarity: r takes the least value that the roles below it allow.
///
///      N    T₁ ⊑ r  …  Tₙ ⊑ r
///     ────────────────────────    r is in no Tᵢ, and only negative in N
///        N[r/T₁ ⊔ … ⊔ Tₙ]
///
/// Exact. ∀r.F becomes ∀T₁.F ⊓ … ⊓ ∀Tₙ.F at any depth, so it needs no definer. A Tᵢ may be a chain, and r may be
/// symmetric or a link of a chain. OWL cannot count over a union of roles, so ≤n r needs a single T. If r is reflexive,
/// the identity is one more T.
#pragma once

#include <optional>

#include "calculus/state/workspace.hpp"

namespace elide {

/// The conclusions; nothing if r is positive elsewhere, or if they would be larger than `room`.
std::optional<std::vector<ClauseId>> least_role(Workspace& workspace, std::span<const ClauseId> premises, Symbol name,
                                                Size room);

}  // namespace elide
