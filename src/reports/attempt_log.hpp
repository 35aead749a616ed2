/// The lines of `-v` and `-vv`.
#pragma once

#include "calculus/state/workspace.hpp"
#include "src/names/spelling.hpp"

namespace elide {

/// With its line end. The line of a tactic is indented, and comes before that of its attempt.
std::string attempt_line(const AttemptNote& note, std::string_view name);
std::string attempt_line(const AttemptNote& note, const Symbols& symbols, Spelling& spelling);

}  // namespace elide
