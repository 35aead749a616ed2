/// Replaces a role by one that is equivalent to it, such as its named inverse.
///
///        N
///     ────────    N implies r ⊑ S and S ⊑ r, for a role S without r
///      N[r/S]
///
/// Exact, wherever r occurs: in chains and cardinalities too.
#pragma once

#include <optional>

#include "calculus/state/workspace.hpp"

namespace elide {

std::optional<Role> equivalent_role(Workspace& workspace, Symbol name);

/// The premises with `value` for the role name, as conclusions of `rule`.
std::vector<ClauseId> replace_role_in(Workspace& workspace, std::span<const ClauseId> premises, Symbol name, Role value,
                                      Rule rule);

}  // namespace elide
