/// The rules and the causes of failure, in words for students.
#pragma once

#include "calculus/logic/rule.hpp"
#include "calculus/state/obstacle.hpp"

namespace elide {

/// What must hold for the rule to apply. Empty if there is nothing to say.
std::string_view side_condition(Rule rule);

/// Completes "it cannot go, because".
std::string_view cause_in_words(Cause cause);

}  // namespace elide
