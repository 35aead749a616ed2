/// `elide orders` on one problem.

#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/inputs.hpp"
#include "src/cli/name_choice.hpp"
#include "src/cli/output_set.hpp"
#include "src/cli/task_options.hpp"
#include "src/reports/order_study_report.hpp"

namespace elide {

ExitCode run_order_study(const Arguments& arguments) {
  check_outputs(arguments);
  Document document = load_input(arguments);
  const Labels labels(document.ontology);
  Warnings warnings;
  const std::vector<Symbol> names = choose_names(arguments, document, labels, warnings).names;
  show_warnings(warnings);
  const std::size_t most = orders_to_try(names.size(), arguments.orders.sample, arguments.orders.all);

  ForgetOptions options = forget_options(arguments, document);
  options.should_stop = stop_check(arguments);
  const OrderStudy study = [&] {
    ProgressBar bar(!arguments.quiet, "orders");
    ForgetOptions watched = options;
    watched.on_progress = [&](std::size_t done, std::size_t total) { bar.set(done, total); };
    return study_orders(document.ontology, names, watched, most, arguments.names.seed);
  }();
  Spelling spelling(document.ontology, labels);
  const OrderStudyReport report{study, names, document.ontology, spelling};
  OutputSet outputs(arguments);
  Output& out = outputs.open(arguments.output);
  const TextFormat format = text_format(arguments, {TextFormat::Csv, TextFormat::Latex, TextFormat::Json});
  if (format == TextFormat::Text) {
    report.write_text(out);
  } else if (format == TextFormat::Json) {
    report.write_json(out);
  } else {
    (format == TextFormat::Csv ? write_table_csv : write_table_latex)(report.table(), out);
  }
  outputs.commit(document.ontology, {}, {});
  return exit_code(study.verdict());
}

}  // namespace elide
