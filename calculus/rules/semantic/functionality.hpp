/// On a functional role, the one successor that there can be is the one that an existential asks for.
///
///            ∃R.(D ⊓ E)
///     ─────────────────────────    R is below a functional role; the name is in D, and not in E
///           ∃R.E ⊓ ∀R.D
///
/// Exact. Surfacing can then fetch the name, and resolution needs no second successor for it.
#pragma once

#include <optional>

#include "calculus/state/workspace.hpp"

namespace elide {

/// Nothing if the rule does not apply, or is switched off. `name` is not the role.
std::optional<Concept> as_universal(Workspace& workspace, Concept existential, Symbol name);

}  // namespace elide
