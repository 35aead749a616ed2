/// `elide orders` on one problem.

#include "grammar/formulas/printer.hpp"
#include "src/cli/commands.hpp"
#include "src/cli/console.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/inputs.hpp"
#include "src/cli/name_choice.hpp"
#include "src/cli/output_set.hpp"
#include "src/cli/predicate_choice.hpp"
#include "src/cli/task_options.hpp"
#include "src/names/spelling.hpp"
#include "src/reports/order_study_report.hpp"
#include "src/tasks/formula_problem.hpp"

namespace elide {
namespace {

template <class Input>
OrderStudy study_with_progress(const Arguments& arguments, const Document& document, Input& input,
                               std::span<const Symbol> names) {
  const std::size_t most = orders_to_try(names.size(), arguments.orders.sample, arguments.orders.all);
  ProgressBar bar(!arguments.quiet, "orders");
  ForgetOptions options = forget_options(arguments, document);
  options.should_stop = stop_check(arguments);
  options.on_progress = [&](std::size_t done, std::size_t total) { bar.set(done, total); };
  return study_orders(input, names, options, most, arguments.names.seed);
}

Lines iris_of(const Symbols& symbols, std::span<const Symbol> names) {
  return mapped(names, [&](Symbol name) { return std::string(symbols.iri(name)); });
}

ExitCode write_study(const Arguments& arguments, const Document& document, const OrderStudyReport& report) {
  OutputSet outputs(arguments);
  if (!arguments.report.empty()) report.write_html(arguments.input, outputs.open(arguments.report));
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
  return exit_code(report.study.verdict());
}

ExitCode study_formulas(const Arguments& arguments, const Document& document) {
  check_flags_for_formulas(arguments);
  fo::Theory& theory = document.formulas->theory;
  theory.axioms = plain_axioms(*document.formulas);
  const std::vector<Symbol> names = choose_predicates(arguments, *document.formulas).names;
  const OrderStudy study = study_with_progress(arguments, document, theory, names);
  fo::Printer printer(theory.formulas, fo::Style::Text);
  return write_study(
      arguments, document,
      {study, mapped(names, [&](Symbol name) { return printer.name(name); }), iris_of(theory.formulas.symbols, names),
       theory.axioms.size(), [&](std::size_t at) { return printer.print(theory.axioms[at].formula); }});
}

}  // namespace

ExitCode run_order_study(const Arguments& arguments) {
  check_outputs(arguments);
  Document document = load_input_or_formulas(arguments);
  if (document.formulas) return study_formulas(arguments, document);
  Ontology& ontology = document.ontology;
  const Labels labels(ontology);
  Warnings warnings;
  const std::vector<Symbol> names = choose_names(arguments, document, labels, warnings).names;
  show_warnings(warnings);
  const OrderStudy study = study_with_progress(arguments, document, ontology, names);
  Spelling spelling(ontology, labels);
  const std::vector<Expr> axioms = filtered(
      ontology.sorted_axioms(), [&](Expr axiom) { return is_logical_axiom(ontology.expressions.construct(axiom)); });
  return write_study(arguments, document,
                     {study, mapped(names, [&](Symbol name) { return spelling.name(name); }),
                      iris_of(ontology.expressions.symbols, names), axioms.size(),
                      [&](std::size_t at) { return spelling.expression(axioms[at]); }});
}

}  // namespace elide
