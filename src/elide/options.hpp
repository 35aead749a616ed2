/// From the public options to the program's own. Each throws an `Error` for a value that it does not know.
#pragma once

#include "src/driver/limits.hpp"
#include "src/elide/elide.hpp"
#include "src/tasks/forget_defaults.hpp"

namespace elide::v1 {

/// The control must outlive these.
StopCheck stop_check(const Control& control);
elide::ForgetOptions options_for(const Control& control, ForgetChoices choices);

/// All but the names and the order.
elide::ForgetOptions options_for(const ForgetOptions& options);

std::unique_ptr<Heuristic> order_for(const ForgetOptions& options, const Symbols& symbols);

/// The work, the time and the counts of the rules.
Statistics statistics_of(const ForgetReport& report, Clock::time_point start);

}  // namespace elide::v1
