/// Whether goals follow, in words and in figures.
#pragma once

#include "src/names/spelling.hpp"
#include "src/reports/lines.hpp"
#include "src/reports/statistics.hpp"
#include "src/tasks/questions.hpp"

namespace elide {

enum class GoalsShown : std::uint8_t { All, NotProved };

Lines answer_lines(const Answers& answers, GoalsShown shown, Spelling& spelling);
Counts counts_of(const Answers& answers);

/// Why an answer is unknown, and what may help.
std::string advice(ReasonerId reasoner, std::optional<StopReason> stopped, const std::string& failure);

}  // namespace elide
