/// The choices that a user has about reasoning.
#pragma once

#include "calculus/logic/interrupt.hpp"

namespace elide {

enum class ReasonerId : std::uint8_t { Embedded, Konclude };

enum class ModuleKind : std::uint8_t { Bottom, Top, Star };

struct ReasoningOptions {
  ReasonerId reasoner = ReasonerId::Embedded;
  std::int64_t budget = 500'000'000;  ///< Of steps, for one question.
  Interrupt::Check should_stop{};
};

}  // namespace elide
