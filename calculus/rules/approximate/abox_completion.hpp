/// ABox completion (Wang and others, ISWC 2009, Algorithm 2): writes down what an asserted edge tells its two ends,
/// so that names can then be forgotten from each individual on its own.
///
///      r(a, b)    C(a)                       r(a, b)    E(b)
///     ─────────────────  C ⊑ ∀r.U           ─────────────────
///           U(b)                                (∃r.E)(a)
///
/// Exact. C is all that is asserted of a, with the clauses of the names that are left. Only conclusions that hold such
/// a name, or that cross such a role, are drawn. The paper asks for an acyclic ABox; here a cycle is gone round a
/// bounded number of times.
#pragma once

#include "calculus/state/workspace.hpp"

namespace elide {

void complete_abox(Workspace& workspace, std::span<const Symbol> names, unsigned depth);

}  // namespace elide
