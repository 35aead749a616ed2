/// The last look at a result: it drops the derived clauses that follow from the others, and the needless parts of the
/// rest (context_pruning.hpp). The reasoner goes first, as it knows chains and follows every clause; then the tableau.
///
/// A clause may only be judged by clauses that stay. The tableau reads the set as it is, and passes over that clause.
/// A reasoner is for a fixed set. So it takes the clauses in batches, smallest first, and is built for each batch over
/// all the clauses but those of this batch and the later ones. Each change then keeps the models of the set.
#pragma once

#include <vector>

#include "calculus/state/workspace.hpp"

namespace elide {

/// Its work is in proportion to what the run has done so far, and to the share of the set that is bulky clauses.
void shrink(Workspace& workspace, std::vector<ClauseId> derived);

}  // namespace elide
