#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/formula_commands.hpp"
#include "src/cli/output_set.hpp"

namespace elide {

void declare_convert(Flags& flags, Arguments& arguments) {
  add_input(flags, arguments);
  add_reading_flags(flags, arguments);
  add_output_flags(flags, arguments);
  add_stats_and_quiet_flags(flags, arguments);
}

ExitCode run_convert(const Arguments& arguments) {
  const Clock::time_point start = Clock::now();
  check_outputs(arguments);
  Warnings warnings;
  LoadOptions options = arguments.loading;
  options.merge = false;
  options.takes_formulas = true;
  Document document = load(arguments.input, options, warnings);
  show_warnings(warnings);
  check_outputs_against(arguments, document);
  if (document.formulas) return convert_formulas(arguments, document);
  const std::size_t axioms = document.ontology.logical_axiom_count();
  write_ontology_result(arguments, document,
                        {.read_seconds = seconds_since(start), .axioms_in = axioms, .axioms_out = axioms});
  return ExitCode::Done;
}

}  // namespace elide
