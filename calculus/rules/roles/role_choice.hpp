/// Takes ≤1 off a role that is about to go. (For counted roles, see Zhao and Schmidt, Role Forgetting for
/// ALCOQH(∇)-Ontologies Using an Ackermann-Based Approach, IJCAI 2017.)
///
///          N[∃R.D]    E ⊔ ≤1 R    T ⊑ R
///     ─────────────────────────────────────────    R is r or r⁻, and r is positive nowhere else; T may be missing
///      N[∃R.D ⊓ (E ⊔ ∀R.D)]    E ⊔ ≤1 T    T ⊑ R
///
/// Exact up to r. In a model of the conclusions, let each element outside E keep one successor, that over T if it has
/// one. Any will do for the existentials, and all else that is said of r only gets truer. With ≤1 R.G the same is done
/// among the successors in G. A ≤n with a greater n just goes, if there is no T and all the existentials together ask
/// for no more than n successors.
#pragma once

#include <optional>

#include "calculus/state/workspace.hpp"

namespace elide {

/// What takes the place of the premises, which are all the clauses with the name, and are in the set.
std::optional<std::vector<ClauseId>> choose_successor(Workspace& workspace, std::span<const ClauseId> premises,
                                                      Symbol name);

}  // namespace elide
