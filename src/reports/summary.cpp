#include "src/reports/summary.hpp"

#include <map>

#include <fmt/format.h>

#include "grammar/text/input_error.hpp"
#include "src/reports/reasons.hpp"

namespace elide {
namespace {

constexpr std::size_t most_names_explained = 25;
constexpr std::size_t most_names_listed = 5;
constexpr std::size_t most_axioms_shown = 6;

}  // namespace

std::string some_names(std::span<const Symbol> names, Spelling& spelling) {
  const std::size_t shown = std::min(names.size(), most_names_listed);
  return spelling.names(names.first(shown)) +
         (shown < names.size() ? fmt::format(" and {} more", names.size() - shown) : "");
}

void list_axioms(std::span<const Axiom> axioms, Spelling& spelling, Lines& lines) {
  for (const Axiom& axiom : axioms.first(std::min(axioms.size(), most_axioms_shown))) {
    lines.push_back(fmt::format("    {}{}", axiom.line == 0 ? "" : fmt::format("line {}: ", axiom.line),
                                clipped(spelling.expression(axiom.expr))));
  }
  if (axioms.size() > most_axioms_shown)
    lines.push_back(fmt::format("    and {} more", axioms.size() - most_axioms_shown));
}

std::string_view name_of(Guarantee guarantee) {
  constexpr std::array<std::string_view, 3> names{"exact", "consequences", "sound"};
  return names[index(guarantee)];
}

Lines dropped_lines(const ForgetReport& report, const Expressions& expressions, Spelling& spelling) {
  if (report.dropped.empty()) return {};
  std::map<std::string_view, std::size_t> counts;
  for (const Axiom& axiom : report.dropped) ++counts[shape(expressions.construct(axiom.expr)).keyword];
  Lines kinds;
  for (const auto& [keyword, count] : counts) kinds.push_back(fmt::format("{} {}", count, keyword));
  Lines lines{fmt::format("Dropped {} outside the fragment: {}.", counted(report.dropped.size(), "axiom"),
                          fmt::join(kinds, ", "))};
  list_axioms(report.dropped, spelling, lines);
  return lines;
}

Lines summary(const ForgetReport& report, const RunStatistics& statistics) {
  Lines lines;
  lines.push_back(fmt::format("Forgot {} of {}; {} in, {} out.", statistics.listed_names - report.remaining().size(),
                              counted(statistics.listed_names, "name"), counted(statistics.axioms_in, "logical axiom"),
                              statistics.axioms_out));
  const std::size_t new_names = report.helpers.size() - report.bound.size();
  const std::string helpers = new_names == 0 ? "" : " and " + counted(new_names, "new helper name");
  const std::array meanings{fmt::format("the same models, up to the forgotten names{}", helpers),
                            fmt::format("the same consequences in {} over the kept names", report.logic),
                            std::string("every axiom follows from the input; consequences may be lost")};
  lines.push_back(fmt::format("Method: {}. Guarantee: {} ({}).", method_names[index(report.method)],
                              name_of(report.guarantee), meanings[index(report.guarantee)]));
  if (!report.bound.empty()) {
    lines.push_back(fmt::format("Bound {} by μ or ν. In the OWL syntaxes a helper class stands for each fixpoint.",
                                counted(report.bound.size(), "name")));
  }
  if (report.guarantee == Guarantee::Sound && report.links_kept) {
    lines.emplace_back(
        *report.links_kept ? "The hierarchy and the links between the kept classes are whole."
        : report.stopped || !report.dropped.empty()
            ? "The hierarchy and the links between the kept classes may be incomplete."
            : "The hierarchy and the links between the kept classes may be incomplete: the reasoner cannot tell.");
  }
  if (!report.stopped &&
      (report.method == MethodId::Approximate || report.rule_counts[index(Rule::Approximation)] > 0)) {
    lines.emplace_back(report.is_cut_at_depth ? "A cycle was cut; a greater --depth keeps more."
                                              : "No cycle was cut, so a greater --depth can add nothing.");
    if (report.weakened_names > 0) {
      lines.push_back(
          fmt::format("The axioms of {} were too large to unfold, and were weakened. A higher --max-growth or "
                      "--patience may keep more.",
                      counted(report.weakened_names, "name")));
    }
  }
  return lines;
}

Lines alarms(const ForgetReport& report, Spelling& spelling) {
  Lines lines;
  if (report.inconsistent) lines.emplace_back("warning: the input is inconsistent, and so is the result");
  if (!report.renamed_puns.empty()) {
    lines.push_back(fmt::format("Helper names stand for {} with the IRI of a forgotten name, such as {}.",
                                counted(report.renamed_puns.size(), "individual"),
                                spelling.name(report.renamed_puns.front())));
  }
  if (report.stopped) lines.push_back(stop_line(*report.stopped));
  return lines;
}

Lines reasons(const ForgetReport& report, Spelling& spelling) {
  Lines lines = alarms(report, spelling);
  std::vector<const LeftName*> sorted;
  for (const LeftName& left : report.left) sorted.push_back(&left);
  std::stable_partition(sorted.begin(), sorted.end(),
                        [](const LeftName* left) { return left->cause != Cause::Interrupted; });
  for (const LeftName* left : std::span(sorted).first(std::min(sorted.size(), most_names_explained))) {
    const std::string fate =
        left->helper == none<Symbol> ? "is left" : "is replaced by the helper " + spelling.name(left->helper);
    lines.push_back(fmt::format("{} {}: {}", spelling.name(left->name), fate, why(*left)));
    list_axioms(left->axioms, spelling, lines);
    if (!hindrance(*left).empty()) {
      lines.push_back(fmt::format("  because {}{}", hindrance(*left), left->beside.empty() ? "" : ", through"));
      list_axioms(left->beside, spelling, lines);
    }
  }
  if (sorted.size() > most_names_explained) {
    lines.push_back(
        fmt::format("And {} more; --stats lists them all, with their reasons.", sorted.size() - most_names_explained));
  }
  if (const Lines next = remedies(report); !next.empty()) {
    lines.emplace_back("What can help:");
    for (const std::string& line : next) lines.push_back("    " + line);
  }
  return lines;
}

Warnings leaks(const ForgetReport& report, Spelling& spelling) {
  Warnings warnings;
  for (const Leak& leak : std::span(report.leaks).first(std::min(report.leaks.size(), most_axioms_shown))) {
    warnings.push_back(fmt::format("the {} of the forgotten {} survives in {}", leak.is_label ? "label" : "IRI",
                                   spelling.name(leak.name), clipped(spelling.statement(leak.statement))));
  }
  if (report.leaks.size() > most_axioms_shown) {
    warnings.push_back(fmt::format("{} more forgotten names survive in texts; --stats lists them all",
                                   report.leaks.size() - most_axioms_shown));
  }
  return warnings;
}

}  // namespace elide
