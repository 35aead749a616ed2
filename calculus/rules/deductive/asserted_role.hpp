/// Works out a role that has no edges but those that are asserted.
///
///      r(a, b)    r(b, c)    r ∘ r ⊑ S        r(a, b)    disjoint r, S        r(a, b)    functional r
///     ─────────────────────────────────      ──────────────────────────      ─────────────────────────
///                  S(a, c)                           ¬S(a, b)                 if a has no other edge
///
/// The assertions are first closed under the symmetry and transitivity of r. Then its chains that have no other link,
/// its disjointness, irreflexivity and functionality go.
///
/// It is complete for the consequences in ALCHI. In a model of the conclusions, make different names different elements
/// (`ModelChange::SeparateIndividuals`), and leave r just those edges. All else that is said of r only gets truer.
#pragma once

#include <optional>

#include "calculus/state/workspace.hpp"

namespace elide {

/// What takes the place of the premises, which are all the clauses with the name, and are in the set. Nothing if the
/// rule does not apply, or if it would write more than `room` edges.
std::optional<std::vector<ClauseId>> work_out_asserted_role(Workspace& workspace, std::span<const ClauseId> premises,
                                                            Symbol name, Size room);

}  // namespace elide
