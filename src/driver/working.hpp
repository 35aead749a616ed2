/// The working of a deductive step, for its derivation.
#pragma once

#include "calculus/rules/deductive/deduction.hpp"

namespace elide {

/// The rule's own lines, completed by the bound of each definer and by each conclusion as it was before the definers
/// were taken out. `unfolded` has what became of the conclusions. Null unless the workspace keeps the working.
std::shared_ptr<const Working> working_of(const Workspace& workspace, const Deduction& deduction,
                                          std::span<const ClauseId> unfolded);

}  // namespace elide
