/// How clauses enter and leave the set: simplified on the way in, and only if the others do not imply them.
///
/// Each change keeps the models of the set as a whole, so a clause is only ever judged by clauses that stay.
#pragma once

#include "calculus/state/obstacle.hpp"
#include "calculus/state/workspace.hpp"

namespace elide {

/// A test of the clause set with the conclusions in it as they came. A step that fails it is spared the simplifier.
using Trial = std::function<std::optional<Obstacle>()>;

/// Adds the conclusions of a step, whose premises have been removed, and records the step.
/// If one is nested too deeply to be written, is outside the language, or is larger than the workspace allows, it says
/// so, and the caller must undo the rest.
std::optional<Obstacle> conclude(Workspace& workspace, Step step, std::vector<ClauseId> conclusions,
                                 const Trial& trial = {});

/// Why the language does not admit the clause.
Obstacle outside_language(Workspace& workspace, ClauseId id);

/// As below, for one clause that the tableau could not drop. The reasoner is given the clauses near it.
bool remove_by_reasoning(Workspace& workspace, ClauseId candidate);

/// Removes those of the clauses that follow from the rest of the set, largest first. True if any went.
bool remove_subsumed(Workspace& workspace, std::vector<ClauseId> candidates, SearchMode mode);

}  // namespace elide
