/// Gives each run a process of its own, so that a crash, a hang or a lack of memory costs that run alone.
#pragma once

#include <functional>

#include "src/experiments/grid.hpp"

namespace elide {

/// `take` gets each record as its run ends. False if `should_stop` or a signal ended the experiment first; the runs
/// that were under way then have no record. The calling process must have one thread.
bool run_all(std::span<const PlannedRun> runs, const std::function<Record(const PlannedRun&)>& perform,
             unsigned processes, const std::function<void(const Record&)>& take,
             const std::function<bool()>& should_stop);

}  // namespace elide
