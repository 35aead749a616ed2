/// Takes irreflexivity, asymmetry and disjointness off a role that is about to go.
///
///      N    T ⊑ r    irreflexive r    disjoint r, S
///     ──────────────────────────────────────────────    S is not above r, and may be r⁻
///      N    T ⊑ r    irreflexive T    disjoint T, S
///
/// Only existentials and the roles T may ask for edges of r. It is complete for the consequences in ALCHI. In a model
/// of the conclusions, take from r the edges that no T has, and give each existential a twin of its successor instead
/// (`ModelChange::AttachCopy`). No ≤n may put another role on the twin's edge. Each twin has one edge back, so if there
/// is no T and no existential on r⁻, a ≤n on r⁻ goes too.
#pragma once

#include <optional>

#include "calculus/state/workspace.hpp"

namespace elide {

/// What takes the place of the premises, which are all the clauses with the name, and are in the set.
std::optional<std::vector<ClauseId>> with_fresh_edges(Workspace& workspace, std::span<const ClauseId> premises,
                                                      Symbol name);

/// What a disjointness with the role name says of the roles below it.
std::vector<Clause> disjointness_below(Terms& terms, const Clause& disjointness, Symbol name,
                                       std::span<const Role> below);

}  // namespace elide
