/// Gives the names that a method's own calculus has left to all the rules.
#pragma once

#include "src/driver/method_choice.hpp"
#include "src/driver/rounds.hpp"

namespace elide {

/// The language of the workspace becomes that of the fallback only if a name goes by it.
void fall_back(Elimination& elimination, const Fallback& fallback, std::span<const Symbol> names);

}  // namespace elide
