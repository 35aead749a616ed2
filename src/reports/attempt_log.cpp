#include "src/reports/attempt_log.hpp"

#include <fmt/core.h>

#include "src/reports/rule_notes.hpp"

namespace elide {
namespace {

std::string outcome_in_words(const AttemptNote& note) {
  if (note.rule) return fmt::format("gone by {}", info(*note.rule).name);
  if (!note.obstacle) return "stays";
  const Cause cause = note.obstacle->cause;
  return fmt::format("stays ({}): {}", cause_names[index(cause)], cause_in_words(cause));
}

}  // namespace

std::string attempt_line(const AttemptNote& note, const Symbols& symbols, Spelling& spelling) {
  return attempt_line(
      note, symbols.has_iri(note.name) ? spelling.name(note.name) : fmt::format("definer {}", index(note.name)));
}

std::string attempt_line(const AttemptNote& note, std::string_view name) {
  return fmt::format("{} {}: allowance {}, work {}, {}\n",
                     note.tactic.empty() ? "attempt on" : fmt::format("  tactic {} on", note.tactic), name,
                     note.allowance, note.work, outcome_in_words(note));
}

}  // namespace elide
