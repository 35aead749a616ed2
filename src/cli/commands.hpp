/// The commands. Each throws an InputError for bad input or for output that cannot be written.
#pragma once

#include "src/cli/arguments.hpp"

namespace elide {

/// `elide forget`, and `elide PROBLEM.dl`.
ExitCode run_forget(const Arguments& arguments);

ExitCode run_convert(const Arguments& arguments);

}  // namespace elide
