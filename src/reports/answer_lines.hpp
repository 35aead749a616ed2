/// Whether goals follow, in words and in figures.
#pragma once

#include "src/names/spelling.hpp"
#include "src/reports/lines.hpp"
#include "src/reports/statistics.hpp"
#include "src/tasks/questions.hpp"

namespace elide {

enum class GoalsShown : std::uint8_t { All, NotProved };

/// A goal whose grounds were asked for is always shown, with them.
Lines answer_lines(const Answers& answers, GoalsShown shown, Spelling& spelling);
Counts counts_of(const Answers& answers);

/// The grounds of an inconsistency, if they were asked for.
Lines inconsistency_lines(const Consistency& found, Spelling& spelling);

/// The first few of the axioms that the reasoner cannot use.
Lines beyond_lines(std::span<const Axiom> axioms, Spelling& spelling);

/// Why an answer is unknown, and what may help.
std::string advice(ReasonerId reasoner, std::optional<StopReason> stopped, const std::string& failure);

}  // namespace elide
