/// The two purify rules for roles (Zhao and Schmidt, IJCAR 2018).
///
///          N                                N
///     ────────────  r only negative     ────────  r only positive
///      N[r/empty]                        N[r/∇]
///
/// Exact. OWL 2 DL does not allow ∇ in a cardinality, so the second rule leaves a role that is under ≥n.
#pragma once

#include <optional>

#include "calculus/state/workspace.hpp"

namespace elide {

/// The role to put for the name.
std::optional<Role> purify_role(const Workspace& workspace, std::span<const ClauseId> premises, Symbol name);

}  // namespace elide
