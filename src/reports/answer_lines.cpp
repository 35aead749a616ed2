#include "src/reports/answer_lines.hpp"

#include <fmt/core.h>

#include "grammar/text/input_error.hpp"

namespace elide {

Lines answer_lines(const Answers& answers, GoalsShown shown, Spelling& spelling) {
  constexpr std::array<std::string_view, 3> words{"Does not follow", "Follows", "Unknown"};
  Lines found;
  for (const auto& [goal, given] : answers.list) {
    if (given == Answer::Yes && shown == GoalsShown::NotProved) continue;
    found.push_back(fmt::format("{}{}: {}", words[index(given)],
                                goal.line == 0 ? "" : fmt::format(" (line {})", goal.line),
                                clipped(spelling.expression(goal.expr))));
  }
  return found;
}

Counts counts_of(const Answers& answers) {
  return {{"entailed", answers.count(Answer::Yes)},
          {"not_entailed", answers.count(Answer::No)},
          {"unknown", answers.count(Answer::Unknown)}};
}

std::string advice(ReasonerId reasoner, std::optional<StopReason> stopped, const std::string& failure) {
  if (!failure.empty()) return failure;
  if (stopped) return stop_line(*stopped);
  return reasoner == ReasonerId::Konclude
             ? "This is beyond the embedded reasoner, and outside the fragment in which Konclude's answer is trusted."
             : "This is beyond the embedded reasoner; --reasoner konclude may decide it.";
}

}  // namespace elide
