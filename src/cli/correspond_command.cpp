
#include "grammar/modal/parser.hpp"
#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/output_set.hpp"
#include "src/cli/task_options.hpp"
#include "src/cli/tuning_flag.hpp"
#include "src/reports/frame_condition.hpp"
#include "src/tasks/correspondence.hpp"

namespace elide {

void declare_correspond(Flags& flags, Arguments& arguments) {
  flags.positional("FORMULA", "TEXT", arguments.input,
                   "With [] <> ~ & | -> <->, [a] <a> for an index, [-] <-> for the converse; - is standard input");
  add_fixpoint_flag(flags, arguments);
  add_text_flags(flags, arguments, {TextFormat::Text, TextFormat::Tptp, TextFormat::Latex});
  add_stats_and_quiet_flags(flags, arguments);
  add_derivation_flags(flags, arguments);
  add_limit_flags(flags, arguments);
  add_tuning_flag(flags, arguments);
}

ExitCode run_correspond(const Arguments& arguments) {
  const Clock::time_point start = arguments.start;
  check_outputs(arguments);
  Warnings warnings;
  Document document;
  Expressions& expressions = document.ontology.expressions;
  const Expr formula = read_modal_formula(
      arguments.input == "-" ? load_source("-", warnings) : decode_source("formula", arguments.input, warnings),
      expressions, warnings);
  show_warnings(warnings);
  const bool with_trace = arguments.forgetting.trace || !arguments.derivation.empty();
  Correspondence found =
      correspond(expressions, formula, stop_check(arguments), arguments.forgetting.tuning, with_trace);
  if (!found.condition && arguments.forgetting.leftover == Leftover::Fixpoint) found.condition = found.with_fixpoints;
  const RunStatistics statistics{
      .eliminate_seconds = seconds_since(start), .work = found.work, .status = found.verdict().status};
  OutputSet outputs(arguments);
  if (with_trace) {
    const Narrative derivation = derivation_of(found, document.ontology, formula);
    if (!arguments.derivation.empty()) {
      write_derivation(arguments.derivation, derivation, outputs.open(arguments.derivation));
    }
    for (const Narrative::Scene& scene : derivation.scenes) {
      if (arguments.forgetting.trace) say(joined(scene_lines(scene)));
    }
  }
  if (found.condition) {
    const TextFormat format = text_format(arguments, {TextFormat::Tptp, TextFormat::Latex});
    const fo::Style style = format == TextFormat::Tptp    ? fo::Style::Tptp
                            : format == TextFormat::Latex ? fo::Style::Latex
                                                          : fo::Style::Text;
    outputs.open(arguments.output) << printed(found, *found.condition, style, warnings);
  }
  outputs.commit(document.ontology, {}, statistics);
  show_warnings(warnings);
  if (!found.condition) say(failure_text(found, expressions.symbols));
  return exit_code(found.verdict());
}

}  // namespace elide
