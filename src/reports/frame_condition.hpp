/// A frame condition as a textbook prints it: ∀x∀y∀z (R(x,y) ∧ R(y,z) → R(x,z)).
#pragma once

#include <string>

#include "calculus/logic/symbols.hpp"
#include "src/tasks/correspondence.hpp"

namespace elide {

enum class LogicStyle : std::uint8_t { Text, Tptp, Latex };

/// With a line end. In TPTP it is one `fof`, and in LaTeX one displayed formula.
std::string printed(const FirstOrder& sentence, const Symbols& symbols, LogicStyle style);

/// The SZS status, and why no condition was found.
std::string failure_text(const Correspondence& found, const Symbols& symbols);

}  // namespace elide
