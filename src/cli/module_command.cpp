#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/inputs.hpp"
#include "src/cli/name_choice.hpp"
#include "src/cli/output_set.hpp"
#include "src/reports/lines.hpp"
#include "src/tasks/module.hpp"

namespace elide {

void declare_module(Flags& flags, Arguments& arguments) {
  add_input(flags, arguments);
  static constexpr std::array kinds{Choice<ModuleKind>{"star", ModuleKind::Star},
                                    Choice<ModuleKind>{"bot", ModuleKind::Bottom},
                                    Choice<ModuleKind>{"top", ModuleKind::Top}};
  flags.choice("--kind,--method", kinds, "The smallest, the one with the superclasses, or the one with the subclasses",
               [&](const auto& row) { arguments.module_kind = row.value; });
  add_keep_flags(flags, arguments.names, "that the module is to be about");
  add_reading_flags(flags, arguments);
  add_output_flags(flags, arguments);
  add_metadata_flags(flags, arguments);
  add_stats_and_quiet_flags(flags, arguments);
  add_language_flag(flags, arguments);
  add_limit_flags(flags, arguments, "nothing is written");
}

ExitCode run_module(const Arguments& arguments) {
  const Clock::time_point start = Clock::now();
  check_outputs(arguments);
  Document document = load_input(arguments);
  std::optional<Watchdog> watchdog(std::in_place, arguments, Stage::Working);
  const TermChoice choice =
      terms_to_keep(arguments, document.ontology, Labels(document.ontology, arguments.language), {});
  RunStatistics statistics{.read_seconds = seconds_since(start),
                           .listed_names = choice.terms.names.size(),
                           .axioms_in = document.ontology.logical_axiom_count(),
                           .missing = choice.missing};
  if (arguments.identity.is_given()) set_identity(document.ontology, arguments.identity);
  if (choice.terms.names.empty()) make_empty(document.ontology);
  if (choice.annotation_properties) keep_annotation_properties(document.ontology, *choice.annotation_properties);
  reduce_to_module(document.ontology, choice.terms.names, arguments.module_kind);
  statistics.eliminate_seconds = seconds_since(start) - statistics.read_seconds;
  statistics.axioms_out = document.ontology.logical_axiom_count();
  watchdog.reset();
  write_ontology_result(arguments, document, statistics);
  if (!arguments.quiet) {
    say("The module has " + std::to_string(statistics.axioms_out) + " of " +
        counted(statistics.axioms_in, "logical axiom") + ".\n");
  }
  return ExitCode::Done;
}

}  // namespace elide
