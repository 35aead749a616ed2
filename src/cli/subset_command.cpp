#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/inputs.hpp"
#include "src/cli/name_choice.hpp"
#include "src/cli/output_set.hpp"
#include "src/cli/task_options.hpp"
#include "src/cli/tuning_flag.hpp"
#include "src/reports/slim_page.hpp"
#include "src/reports/slim_summary.hpp"

namespace elide {

void declare_subset(Flags& flags, Arguments& arguments) {
  add_input(flags, arguments);
  add_keep_flags(flags, arguments.names, "to keep; with no role among them, the roles that the slim uses stay");
  add_reading_flags(flags, arguments);
  add_output_flags(flags, arguments);
  add_metadata_flags(flags, arguments);
  add_stats_and_quiet_flags(flags, arguments);
  flags.path("--report", arguments.report, "Write a page for people, as HTML: the tree, and why each new edge holds");
  add_language_flag(flags, arguments);
  add_limit_flags(flags, arguments);
  add_tuning_flag(flags, arguments);
}

ExitCode run_subset(const Arguments& arguments) {
  check_outputs(arguments);
  Document document = load_input(arguments);
  Ontology& ontology = document.ontology;
  const Labels labels(ontology, arguments.language);
  const TermChoice choice = terms_to_keep(arguments, ontology, labels, reasoning_options(arguments));
  if (choice.annotation_properties) keep_annotation_properties(ontology, *choice.annotation_properties);
  RunStatistics statistics{.read_seconds = seconds_since(arguments.start),
                           .listed_names = choice.terms.names.size(),
                           .axioms_in = ontology.logical_axiom_count(),
                           .missing = choice.missing};

  const SubsetOutcome outcome = perform({.terms = choice.terms,
                                         .identity = arguments.identity,
                                         .explains = !arguments.report.empty(),
                                         .reasoning = reasoning_options(arguments)},
                                        ontology);
  statistics.eliminate_seconds = seconds_since(arguments.start) - statistics.read_seconds;
  statistics.axioms_out = ontology.logical_axiom_count();
  const ForgetReport report = slim_statistics(outcome, statistics);

  Spelling spelling(ontology, labels);
  OutputSet outputs(arguments);
  if (!arguments.report.empty()) {
    write_slim_page(arguments.input, slim_summary(outcome, statistics, false, spelling), outcome, ontology, labels,
                    outputs.open(arguments.report));
  }
  outputs.add_ontology(arguments.output, output_syntax(arguments, document), ontology);
  outputs.commit(ontology, report, statistics);
  say(joined(slim_summary(outcome, statistics, arguments.quiet, spelling)));
  return exit_code(outcome.verdict());
}

}  // namespace elide
