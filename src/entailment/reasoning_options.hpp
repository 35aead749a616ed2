/// The choices that a user has about reasoning.
#pragma once

#include "calculus/state/budget.hpp"
#include "calculus/state/tuning.hpp"

namespace elide {

enum class ReasonerId : std::uint8_t { Embedded, Konclude };

struct ReasoningOptions {
  ReasonerId reasoner = ReasonerId::Embedded;
  Tuning tuning{};
  StopCheck should_stop{};
};

}  // namespace elide
