/// The engine's table of tuning on the command line: `--set NAME=VALUE` and `elide --tuning`.
#pragma once

#include "src/cli/arguments.hpp"
#include "src/cli/flags.hpp"

namespace elide {

void add_tuning_flag(Flags& flags, Arguments& arguments);

/// A line for each row, with its name, default, unit and reason.
std::string tuning_listing();

}  // namespace elide
