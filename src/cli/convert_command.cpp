#include "src/cli/commands.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/formula_commands.hpp"
#include "src/cli/inputs.hpp"
#include "src/cli/output_set.hpp"

namespace elide {

void declare_convert(Flags& flags, Arguments& arguments) {
  add_input(flags, arguments);
  add_reading_flags(flags, arguments);
  add_output_flags(flags, arguments);
  add_stats_and_quiet_flags(flags, arguments);
  add_limit_flags(flags, arguments, "nothing is written");
}

ExitCode run_convert(const Arguments& arguments) {
  const Clock::time_point start = Clock::now();
  check_outputs(arguments);
  Document document = load_input_alone(arguments);
  if (document.formulas) return convert_formulas(arguments, document);
  const std::size_t axioms = document.ontology.logical_axiom_count();
  write_ontology_result(arguments, document,
                        {.read_seconds = seconds_since(start), .axioms_in = axioms, .axioms_out = axioms});
  return ExitCode::Done;
}

}  // namespace elide
