/// How clauses enter and leave the set: simplified on the way in, and only if the others do not imply them.
///
/// Each change keeps the models of the set as a whole, so a clause is only ever judged by clauses that stay.
#pragma once

#include "calculus/workspace.hpp"

namespace elide {

/// Adds the conclusions of a step, whose premises have been removed, and records the step.
/// False, and nothing added, if one of them is nested too deeply to be written.
bool conclude(Workspace& workspace, Step step, std::vector<ClauseId> conclusions);

/// Removes those of the clauses that follow from the rest of the set, largest first. True if any went.
bool remove_subsumed(Workspace& workspace, std::vector<ClauseId> candidates, Effort effort);

}  // namespace elide
