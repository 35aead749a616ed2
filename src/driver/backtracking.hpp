/// Undoes earlier steps and retries other orders and polarities, for the names that the rounds have left.
///
/// Only the steps that made a stuck name's troublesome clauses can be to blame. Their names and the stuck one are a
/// group. The run is rewound to the first such step, the innocent names go again, and then each group is searched on
/// its own, depth first, with the states that failed remembered. A small group has all its orders tried. If all this
/// leaves no fewer names, the first result is put back.
#pragma once

#include "src/driver/rounds.hpp"

namespace elide {

/// `tries` is how many other orders each group gets, and bounds how far back steps are undone. An interrupt puts the
/// first result back.
template <class Space, class Way>
void backtrack(BasicElimination<Space, Way>& elimination, std::span<const Symbol> names, unsigned tries);

/// If the rounds have left more names on cycles than a feedback set has (heuristics/feedback_set.hpp), it starts again
/// with that set last, and keeps the result that leaves fewer names.
void postpone_feedback_set(Elimination& elimination, std::span<const Symbol> names);

}  // namespace elide
