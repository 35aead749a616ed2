#include "src/reports/answer_lines.hpp"

#include <fmt/core.h>

#include "grammar/text/input_error.hpp"

namespace elide {
namespace {

constexpr std::size_t most_beyond_shown = 5;

std::string place_of(const Axiom& axiom) { return axiom.line == 0 ? "" : fmt::format("   [line {}]", axiom.line); }

void add_grounds(Lines& lines, const std::optional<Grounds>& grounds, Spelling& spelling) {
  if (!grounds) {
    lines.emplace_back("  (the run was stopped before the axioms were found)");
    return;
  }
  for (const Axiom& axiom : grounds->axioms) {
    lines.push_back(fmt::format("  {} {}{}", &axiom == grounds->axioms.data() ? "from" : " and",
                                spelling.expression(axiom.expr), place_of(axiom)));
  }
  if (grounds->axioms.empty()) lines.emplace_back("  (it needs no axiom)");
  if (grounds->is_inconsistent) lines.emplace_back("  (these are inconsistent, so everything follows from them)");
  if (!grounds->is_minimal) lines.emplace_back("  (these are enough, but were not shown to be minimal)");
}

}  // namespace

Lines answer_lines(const Answers& answers, GoalsShown shown, Spelling& spelling) {
  constexpr std::array<std::string_view, 3> words{"Does not follow", "Follows", "Unknown"};
  Lines found;
  for (std::size_t at = 0; at < answers.list.size(); ++at) {
    const auto& [goal, given] = answers.list[at];
    const bool is_explained = given == Answer::Yes && !answers.grounds.empty();
    if (given == Answer::Yes && shown == GoalsShown::NotProved && !is_explained) continue;
    found.push_back(fmt::format("{}{}: {}", words[index(given)],
                                goal.line == 0 ? "" : fmt::format(" (line {})", goal.line),
                                clipped(spelling.expression(goal.expr))));
    if (is_explained) add_grounds(found, answers.grounds[at], spelling);
  }
  return found;
}

Lines inconsistency_lines(const Consistency& found, Spelling& spelling) {
  if (!found.grounds && !found.is_explaining_stopped) return {};
  Lines lines{"Inconsistent: a contradiction follows"};
  add_grounds(lines, found.grounds, spelling);
  return lines;
}

Lines beyond_lines(std::span<const Axiom> axioms, Spelling& spelling) {
  if (axioms.empty()) return {};
  Lines lines{fmt::format("The reasoner cannot make full use of {} that may matter:", counted(axioms.size(), "axiom"))};
  for (const Axiom& axiom : axioms.first(std::min(axioms.size(), most_beyond_shown))) {
    lines.push_back("  " + clipped(spelling.expression(axiom.expr)) + place_of(axiom));
  }
  if (axioms.size() > most_beyond_shown)
    lines.push_back(fmt::format("  and {} more", axioms.size() - most_beyond_shown));
  return lines;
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
