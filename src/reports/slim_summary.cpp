#include "src/reports/slim_summary.hpp"

#include <fmt/format.h>

#include "src/reports/summary.hpp"

namespace elide {
namespace {

std::string contents_line(const SubsetOutcome& outcome, const RunStatistics& statistics) {
  const std::string classes = counted(outcome.classes.size(), "class");
  const std::string roles = counted(outcome.roles.size(), "role");
  const std::string terms =
      outcome.individuals.empty()
          ? fmt::format("{} and {}", classes, roles)
          : fmt::format("{}, {} and {}", classes, roles, counted(outcome.individuals.size(), "individual"));
  return fmt::format("The slim has {}; {} in, {} out, {} of them new.", terms,
                     counted(statistics.axioms_in, "logical axiom"), statistics.axioms_out, outcome.new_axioms.size());
}

void add_doubts(const SubsetOutcome& outcome, Spelling& spelling, Lines& lines) {
  lines.emplace_back("Guarantee: sound (every axiom follows from the input; a parent or a link may be missing).");
  if (outcome.stopped) return;
  lines.push_back(fmt::format("The reasoner could not settle {}.", some_names(outcome.in_doubt, spelling)));
  if (outcome.has_given_up) {
    lines.emplace_back(
        "It ran out of work, and went on with the axioms in OWL 2 EL. See subset-question-work and "
        "subset-failure-work in elide --tuning.");
  }
  if (outcome.unusable.empty()) return;
  lines.push_back(
      fmt::format("It could not make full use of {} that may matter:", counted(outcome.unusable.size(), "axiom")));
  list_axioms(outcome.unusable, spelling, lines);
}

void add_alarms(const SubsetOutcome& outcome, Spelling& spelling, Lines& lines) {
  if (outcome.is_inconsistent) lines.emplace_back("warning: the input is inconsistent, and so is the result");
  if (!outcome.unsatisfiable.empty()) {
    lines.push_back(fmt::format(
        "warning: {} unsatisfiable: {}",
        counted(outcome.unsatisfiable.size(), "class") + (outcome.unsatisfiable.size() == 1 ? " is" : " are"),
        some_names(outcome.unsatisfiable, spelling)));
  }
  if (outcome.stopped) {
    lines.push_back(stop_line(*outcome.stopped));
  } else if (!outcome.unfinished.empty()) {
    constexpr std::array<std::string_view, 3> parts{"the disjoint classes", "the domains and ranges",
                                                    "the types and edges of individuals"};
    lines.push_back(
        fmt::format("The reasoner may not have found all of these: {}.",
                    fmt::join(mapped(outcome.unfinished, [&](SlimPart part) { return parts[index(part)]; }), "; ")));
  }
}

}  // namespace

Lines slim_summary(const SubsetOutcome& outcome, const RunStatistics& statistics, bool is_quiet, Spelling& spelling) {
  Lines lines;
  if (!is_quiet) lines.push_back(contents_line(outcome, statistics));
  if (!outcome.keeps_links()) {
    add_doubts(outcome, spelling, lines);
  } else if (!is_quiet) {
    lines.emplace_back("Guarantee: links (every axiom follows from the input; the hierarchy and the links are whole).");
  }
  add_alarms(outcome, spelling, lines);
  if (!is_quiet && !outcome.richer.empty()) {
    lines.push_back(fmt::format("The input may say more about these terms than a slim can hold, in {}{}",
                                counted(outcome.richer.size(), "axiom"),
                                outcome.richer.size() == 1 ? ":" : " such as"));
    list_axioms(std::span(outcome.richer).first(1), spelling, lines);
    lines.emplace_back("To keep every consequence, use elide forget.");
  }
  return lines;
}

ForgetReport slim_statistics(const SubsetOutcome& outcome, RunStatistics& statistics) {
  statistics.status = outcome.verdict().status;
  statistics.work = outcome.work;
  statistics.method = "subset";
  statistics.guarantee = outcome.keeps_links() ? "links" : "sound";
  statistics.counts = {{"classes", outcome.classes.size()},
                       {"roles", outcome.roles.size()},
                       {"individuals", outcome.individuals.size()},
                       {"new_axioms", outcome.new_axioms.size()},
                       {"unsatisfiable_classes", outcome.unsatisfiable.size()},
                       {"classes_in_doubt", outcome.in_doubt.size()},
                       {"unusable_axioms", outcome.unusable.size()},
                       {"richer_axioms", outcome.richer.size()}};
  ForgetReport report;
  report.guarantee = Guarantee::Sound;
  report.links_kept = outcome.keeps_links();
  report.inconsistent = outcome.is_inconsistent;
  return report;
}

}  // namespace elide
