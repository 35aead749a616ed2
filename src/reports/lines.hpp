/// The small pieces of which all messages are made.
#pragma once

#include <string>
#include <vector>

#include "calculus/state/budget.hpp"

namespace elide {

using Lines = std::vector<std::string>;

std::string joined(const Lines& lines, std::string_view margin = "");

/// "1 axiom", "2 axioms".
std::string counted(std::size_t count, std::string_view noun);

std::string stop_line(StopReason reason);

}  // namespace elide
