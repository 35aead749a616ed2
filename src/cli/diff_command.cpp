#include <fmt/core.h>

#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/inputs.hpp"
#include "src/cli/name_choice.hpp"
#include "src/cli/output_set.hpp"
#include "src/cli/task_options.hpp"
#include "src/cli/tuning_flag.hpp"
#include "src/names/selection.hpp"
#include "src/reports/answer_lines.hpp"
#include "src/reports/diff_report.hpp"

namespace elide {
namespace {

std::optional<std::vector<Symbol>> compared_names(const Arguments& arguments, const Ontology& both,
                                                  const Labels& labels) {
  if (!arguments.names.has_keep_list() && arguments.diff.prefixes.empty()) return std::nullopt;
  std::vector<Symbol> names =
      arguments.names.has_keep_list() ? listed_names(arguments.names, both, labels).names : std::vector<Symbol>{};
  for (const std::string& prefix : arguments.diff.prefixes) {
    std::ranges::copy(names_under(both, prefix), std::back_inserter(names));
  }
  return names;
}

void write_report(const Arguments& arguments, const DiffReport& report, Output& out) {
  const TextFormat format = text_format(arguments, {TextFormat::Json, TextFormat::Markdown});
  if (format == TextFormat::Json) {
    report.write_json(out);
  } else if (format == TextFormat::Markdown) {
    report.write_markdown(out);
  } else {
    report.write_text(out);
  }
}

}  // namespace

void declare_diff(Flags& flags, Arguments& arguments) {
  flags.positional("OLD,-l,--left", "FILE", arguments.input, "The earlier version");
  flags.positional("NEW,-r,--right", "FILE", arguments.second_input, "The later version");
  flags.group("Which names count (all that both versions have, unless some are given)");
  flags.repeated("--signature", "NAME", "One name", arguments.names.keep);
  flags.repeated("--signature-file", "FILE", "Names, one a line", arguments.names.keep_files);
  flags.repeated("--signature-prefix", "PREFIX", "All names with this prefix, OBO id space or start of an IRI",
                 arguments.diff.prefixes);
  flags.flag("--allow-missing", arguments.names.allow_missing, "Go on when a listed name is in neither version");
  add_text_flags(flags, arguments, {TextFormat::Text, TextFormat::Json, TextFormat::Markdown});
  flags.flag("--full", arguments.diff.is_full, "List every witness, each whole and on one line");
  flags.path("--gained", arguments.diff.gained, "Write what only the new version says, as an ontology");
  flags.path("--lost", arguments.diff.lost, "Write what only the old version says, as an ontology");
  flags.path("--report", arguments.report, "Write a page for people, as HTML");
  flags.one_of("--fail-on", {"any", "gained", "lost", "removed"},
               "What gives the exit code 1: a logical difference, or a term that is gone and not marked obsolete",
               [&](std::size_t place) { arguments.diff.fail_on = static_cast<DiffDirection>(place); });
  add_stats_and_quiet_flags(flags, arguments);
  add_language_flag(flags, arguments);
  add_reading_flags(flags, arguments);
  flags.group("Forgetting");
  flags.one_of("--method", {method_names.begin(), method_names.end() - 1}, "Which consequences are compared",
               [&](std::size_t place) { arguments.method = static_cast<MethodId>(place); });
  flags.flag("--inverses", arguments.forgetting.with_inverses,
             "Compare the consequences with inverse roles, though a version has none");
  add_reasoner_flag(flags, arguments);
  add_limit_flags(flags, arguments);
  add_tuning_flag(flags, arguments);
  add_verbose_flag(flags, arguments);
}

ExitCode run_diff(const Arguments& arguments) {
  const Clock::time_point start = arguments.start;
  check_outputs(arguments);
  Document document = load_input(arguments);
  Ontology& both = document.ontology;
  const Contents new_version = load_second_input(arguments, document);
  RunStatistics statistics{.axioms_in = both.logical_axiom_count()};
  const Contents old_version = add_new_version(both, new_version);
  statistics.axioms_out = both.logical_axiom_count() - statistics.axioms_in;
  const Labels labels(both, arguments.language);
  DiffOptions options{.signature = compared_names(arguments, both, labels),
                      .forgetting = with_defaults(arguments.forgetting, forget_choices(arguments)),
                      .reasoning = reasoning_options(arguments)};
  options.forgetting.log = attempt_log(arguments, both, labels);
  statistics.read_seconds = seconds_since(start);

  const Difference difference = diff(both, old_version, new_version, options);
  const Verdict verdict = difference.verdict(arguments.diff.fail_on);
  statistics.eliminate_seconds = seconds_since(start) - statistics.read_seconds;
  statistics.work = difference.work;
  statistics.status = verdict.status;
  statistics.counts = counts_of(difference);

  OutputSet outputs(arguments);
  const DiffReport report{difference, both, labels, arguments.input, arguments.second_input, arguments.diff.is_full};
  if (!arguments.report.empty()) report.write_html(outputs.open(arguments.report));
  for (const bool is_gain : {true, false}) {
    const std::string& path = is_gain ? arguments.diff.gained : arguments.diff.lost;
    if (path.empty()) continue;
    Contents witnesses = witness_ontology(is_gain ? difference.gained : difference.lost, both, labels);
    std::swap<Contents>(both, witnesses);
    outputs.add_ontology(path, syntax_for_output(path), both);
    std::swap<Contents>(both, witnesses);
  }
  write_report(arguments, report, outputs.open(arguments.output));
  outputs.commit(both, {}, statistics);
  if (difference.count(WitnessStatus::Unconfirmed) > 0 && !difference.stopped) {
    say(fmt::format("{} not confirmed. {}\n", counted(difference.count(WitnessStatus::Unconfirmed), "witness"),
                    advice(arguments.reasoner, std::nullopt, difference.failure)));
  } else if (!difference.failure.empty()) {
    say(difference.failure + "\n");
  }
  return exit_code(verdict);
}

}  // namespace elide
