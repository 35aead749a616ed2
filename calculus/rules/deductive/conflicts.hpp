/// Which restrictions an element cannot have together, by the input.
///
/// A set that is no conflict has a model without individuals, which can be put beside any other model. The saturation
/// finds all the conflicts in one go. Where it is in doubt, the whole reasoner is asked about one set at a time, along
/// a hitting-set tree (Reiter, 1987).
#pragma once

#include <optional>

#include "calculus/state/workspace.hpp"

namespace elide {

using Conflict = std::vector<std::size_t>;  ///< Sorted places in a list of assumptions.

/// The minimal sets of the distinct assumptions that no element of `term` is in. Nothing if they cannot be known.
std::optional<std::vector<Conflict>> minimal_conflicts(Workspace& workspace, Concept term,
                                                       std::span<const Concept> assumptions);

}  // namespace elide
