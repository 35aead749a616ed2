/// How a path that counts as a role can begin.
///
/// With r ∘ s ⊑ t, the condition ∃t.C holds of an element whose r-successor has an s-successor in C. The ELI rules must
/// so know each way in which a t-path can lead up to an element and go on below it: here with no link, or with r.
///
/// The prefixes are read off the role's automaton, as normal_form.cpp builds it. The list can be finite though paths
/// have any length, since a part of a path that counts as one role is written as that role.
#pragma once

#include <optional>

#include "calculus/reasoner/role_box.hpp"
#include "calculus/state/tuning.hpp"

namespace elide {

struct PathPrefix {
  std::vector<Role> links;

  /// It stands for endlessly many, because some of its links can be repeated and no role says that.
  bool is_endless = false;

  friend bool operator==(const PathPrefix&, const PathPrefix&) = default;
};

/// Wherever such a path is cut, what comes before the cut counts as one of these. The first is empty. Nothing if there
/// are too many, or the chains are not regular.
std::optional<std::vector<PathPrefix>> path_prefixes(const Roles& roles, RoleBox& box, Role role, const Tuning& tuning);

}  // namespace elide
