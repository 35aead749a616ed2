/// On a functional role, the one successor that there can be is the one that an existential asks for.
///
///            ∃R.(D ⊓ E)
///     ─────────────────────────    R is below a functional role; the name is in D, and not in E
///           ∃R.E ⊓ ∀R.D
///
/// Exact. Surfacing can then fetch the name, and resolution needs no second successor for it.
///
/// Likewise a successor whose way back is functional has its parent as its only neighbour that way.
///
///            ∃R.D[∀S.C]
///     ──────────────────────────    R⁻ ⊑ S, S is below a functional role, and ∀S.C is under no restriction in D
///      ∃R.D[⊤] ⊓ (C ⊔ ∃R.D[⊥])
///
/// Exact too. It takes away what surfacing has left there.
#pragma once

#include <functional>
#include <optional>

#include "calculus/state/workspace.hpp"

namespace elide {

/// Nothing if the rule does not apply, or is switched off. `name` is not the role.
std::optional<Concept> as_universal(Workspace& workspace, Concept existential, Symbol name);

/// The second rule, wherever it applies in the term.
Concept with_universals_at_parents(Workspace& workspace, Concept term);

/// Says whether a successor has no neighbour over the role of a universal, but perhaps its parent. It is given the
/// successor's existential and the universal.
using NeighbourTest = std::function<bool(Concept, Concept)>;

/// As the second rule, for the universals that pass the test. One that cannot see the parent becomes ⊤.
Concept with_universals_at_parents(Workspace& workspace, Concept term, const NeighbourTest& has_no_other_neighbour);

}  // namespace elide
