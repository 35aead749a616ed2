/// A slim in words: what it has, its guarantee, and what it may lack.
#pragma once

#include "src/names/spelling.hpp"
#include "src/reports/lines.hpp"
#include "src/reports/statistics.hpp"
#include "src/tasks/subset.hpp"

namespace elide {

/// With `is_quiet`, only what the user must know.
Lines slim_summary(const SubsetOutcome& outcome, const RunStatistics& statistics, bool is_quiet, Spelling& spelling);

/// Adds the guarantee and the counts. The report has the keys that a slim shares with forgetting.
ForgetReport slim_statistics(const SubsetOutcome& outcome, RunStatistics& statistics);

}  // namespace elide
