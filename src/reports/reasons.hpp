/// Why a name is left, in words, and what the user can do about it.
#pragma once

#include <string>
#include <vector>

#include "src/driver/forget.hpp"

namespace elide {

/// Why the name is left. If `left` has axioms, the text ends where a list of them is to follow.
std::string why(const LeftName& left);

/// What stopped the deductive rules; empty if nothing is known. The axioms `left.beside` complete the sentence.
std::string_view hindrance(const LeftName& left);

/// A line for each thing that may help with the names that the result still holds.
std::vector<std::string> remedies(const ForgetReport& report);

/// Is the growth an estimate for the whole step, and not just the point where it was given up?
inline bool has_estimate(const LeftName& left) { return left.cause == Cause::TooLarge && left.reason == Reason::None; }

/// All the digits of an estimate.
std::string decimal(Estimate estimate);

}  // namespace elide
