/// Sorts the lines of a case split into its cases. The rule solves one case after the other, so their ids tell.
#pragma once

#include "calculus/state/workspace.hpp"

namespace elide {

struct CaseLine {
  ClauseId id;
  ClauseId opening;  ///< The first line of the innermost case that it is in; none outside all.
};

/// The lines behind the step's conclusions, and those that open its cases, in the order in which they were made.
/// Those in `seen` are left out, and the others are added to it.
std::vector<CaseLine> lines_by_case(Workspace& workspace, const Step& step, IdSet<ClauseId>& seen);

}  // namespace elide
