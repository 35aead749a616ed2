#include "src/reports/verification_lines.hpp"

#include <fmt/core.h>

#include "grammar/text/input_error.hpp"
#include "src/reports/answer_lines.hpp"

namespace elide {
namespace {

constexpr std::size_t most_shown = 20;

template <class Items, class Show>
void add_list(Lines& lines, std::string_view heading, const Items& items, Show show) {
  if (items.empty()) return;
  lines.push_back(fmt::format("{} ({}):", heading, items.size()));
  for (const auto& item : std::span(items).first(std::min(items.size(), most_shown))) {
    lines.push_back("    " + clipped(show(item)));
  }
  if (items.size() > most_shown) lines.push_back(fmt::format("    and {} more", items.size() - most_shown));
}

std::string success_line(const Verification& found) {
  const std::string sound =
      fmt::format("Verified: the original entails the result ({})", counted(found.axioms, "axiom"));
  if (found.promise == Promise::Sound) return sound + ". The result promises no more.";
  const std::string classes = counted(found.classes, "kept class");
  if (found.promise == Promise::Links) {
    return fmt::format("{}, and both have the same hierarchy and links ({}).", sound, classes);
  }
  return fmt::format("{}, and both have the same hierarchy, links, disjointness and types ({}, {}).", sound, classes,
                     counted(found.individuals, "individual"));
}

}  // namespace

Lines verification_lines(const Verification& found, ReasonerId reasoner, bool is_quiet, Spelling& spelling) {
  const auto name = [&](Symbol symbol) { return spelling.name(symbol); };
  const auto axiom = [&](const Axiom& one) {
    return (one.line == 0 ? "" : fmt::format("line {}: ", one.line)) + spelling.expression(one.expr);
  };
  const auto claim = [&](Expr expr) { return spelling.expression(expr); };
  Lines lines;
  add_list(lines, "Fault: axioms that do not follow from the original", found.not_entailed, axiom);
  if (found.keeps_consistency == Answer::No)
    lines.emplace_back("Fault: the original is inconsistent, and the result is not.");
  add_list(lines, "Fault: subclass relations that are lost", found.hierarchy.lost, claim);
  add_list(lines, "Fault: links that are lost", found.links.lost, claim);
  add_list(lines, "Fault: disjointness that is lost", found.disjointness.lost, claim);
  add_list(lines, "Fault: types of individuals that are lost", found.types.lost, claim);
  add_list(lines, "Fault: listed names that are still there", found.still_there, name);
  add_list(lines, "Not checked: axioms with a name that the original lacks", found.with_helpers, axiom);
  add_list(lines, "Not checked: axioms that the reasoner could not decide", found.undecided, axiom);
  if (found.keeps_consistency == Answer::Unknown)
    lines.emplace_back("Not checked: whether both are consistent, or neither.");
  add_list(lines, "Not checked: classes whose superclasses the reasoner could not all find", found.hierarchy.unchecked,
           name);
  add_list(lines, "Not checked: classes whose links the reasoner could not all find", found.links.unchecked, name);
  add_list(lines, "Not checked: classes that may be disjoint from more than the result says",
           found.disjointness.unchecked, name);
  add_list(lines, "Not checked: individuals whose types the reasoner could not all find", found.types.unchecked, name);
  if (found.is_out_of_work)
    lines.emplace_back("Some of this was left because the comparison used up its budget of steps.");
  if (found.has_open_questions()) lines.push_back(advice(reasoner, found.stopped, found.failure));
  if (found.passes() == Answer::Unknown) lines.emplace_back("No fault was found in the rest.");
  if (found.passes() == Answer::Yes && !is_quiet) lines.push_back(success_line(found));
  return lines;
}

Counts counts_of(const Verification& found) {
  return {{"not_entailed", found.not_entailed.size()},
          {"lost", found.hierarchy.lost.size()},
          {"still_there", found.still_there.size()},
          {"with_helpers", found.with_helpers.size()},
          {"undecided", found.undecided.size()},
          {"unplaced", found.hierarchy.unchecked.size()},
          {"lost_links", found.links.lost.size()},
          {"unchecked_links", found.links.unchecked.size()},
          {"lost_disjointness", found.disjointness.lost.size()},
          {"unchecked_disjointness", found.disjointness.unchecked.size()},
          {"lost_types", found.types.lost.size()},
          {"unchecked_types", found.types.unchecked.size()},
          {"lost_inconsistency", found.keeps_consistency == Answer::No ? 1U : 0U},
          {"unchecked_consistency", found.keeps_consistency == Answer::Unknown ? 1U : 0U}};
}

}  // namespace elide
