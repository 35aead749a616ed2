#include "src/reports/classification_lines.hpp"

#include <fmt/core.h>

#include "src/reports/answer_lines.hpp"
#include "src/reports/summary.hpp"

namespace elide {

Lines classification_lines(const Classification& found, bool is_quiet, Spelling& spelling) {
  if (found.is_inconsistent) {
    return {"warning: the ontology is inconsistent, so every class is empty. `elide consistent --explain` shows why."};
  }
  Lines lines;
  if (!is_quiet) {
    lines.push_back(fmt::format("Classified {} {}; the result has {} that the input does not state.", found.classes,
                                found.classes == 1 ? "class" : "classes", counted(found.inferred, "axiom")));
  }
  if (!found.unsatisfiable.empty())
    lines.push_back("Unsatisfiable: " + some_names(found.unsatisfiable, spelling) + ".");
  if (!found.incomplete.empty())
    lines.push_back("More may follow about " + some_names(found.incomplete, spelling) + ".");
  if (found.stopped) {
    lines.push_back(stop_line(*found.stopped));
  } else if (!found.beyond.empty()) {
    std::ranges::copy(beyond_lines(found.beyond, spelling), std::back_inserter(lines));
  } else if (!found.incomplete.empty()) {
    lines.emplace_back("The reasoner has run out of work; a larger --set question-work may help.");
  }
  return lines;
}

Counts counts_of(const Classification& found) {
  return {{"classes", found.classes},
          {"inferred", found.inferred},
          {"unsatisfiable", found.unsatisfiable.size()},
          {"incomplete", found.incomplete.size()}};
}

}  // namespace elide
