#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/inputs.hpp"
#include "src/cli/output_set.hpp"
#include "src/cli/task_options.hpp"
#include "src/cli/tuning_flag.hpp"
#include "src/reports/classification_lines.hpp"

namespace elide {
namespace {

Classification classify_with_progress(const Arguments& arguments, Ontology& ontology) {
  ProgressBar bar(!arguments.quiet, "names");
  return classify(ontology, {.with_types = arguments.with_types,
                             .threads = arguments.threads,
                             .tuning = arguments.forgetting.tuning,
                             .should_stop = stop_check(arguments),
                             .on_progress = [&](std::size_t done, std::size_t total) {
                               bar.set(done, total);
                               bar.refresh();
                             }});
}

}  // namespace

void declare_classify(Flags& flags, Arguments& arguments) {
  add_input(flags, arguments);
  flags.flag("--types", arguments.with_types, "Add the direct types of the individuals");
  add_reading_flags(flags, arguments);
  add_output_flags(flags, arguments);
  add_stats_and_quiet_flags(flags, arguments);
  add_language_flag(flags, arguments);
  add_limit_flags(flags, arguments);
  add_tuning_flag(flags, arguments);
}

ExitCode run_classify(const Arguments& arguments) {
  check_outputs(arguments);
  Document document = load_input(arguments);
  Ontology& ontology = document.ontology;
  RunStatistics statistics{.read_seconds = seconds_since(arguments.start), .axioms_in = ontology.logical_axiom_count()};
  const Classification found = classify_with_progress(arguments, ontology);
  statistics.eliminate_seconds = seconds_since(arguments.start) - statistics.read_seconds;
  statistics.axioms_out = ontology.logical_axiom_count();
  statistics.work = found.work;
  statistics.status = found.verdict().status;
  statistics.counts = counts_of(found);
  write_ontology_result(arguments, document, statistics);
  const Labels labels(ontology, arguments.language);
  Spelling spelling(ontology, labels);
  say(joined(classification_lines(found, arguments.quiet, spelling)));
  return exit_code(found.verdict());
}

}  // namespace elide
