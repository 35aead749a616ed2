/// Finds among many clauses the few that may be redundant. Each is judged alone, so threads share the work.
#pragma once

#include "calculus/state/workspace.hpp"

namespace elide {

/// The role clauses, and those that seem to follow from all the others. Each still needs a proof before it is removed,
/// since two may follow from each other. The list and the count of work are the same for any number of threads.
std::vector<ClauseId> suspects_among(Workspace& workspace, std::span<const ClauseId> ids, SearchMode mode);

}  // namespace elide
