#include "src/cli/delivery.hpp"

#include "src/cli/console.hpp"
#include "src/files/output_file.hpp"

namespace elide {

void check_outputs(const Arguments& arguments) {
  OutputFile::check(arguments.output);
  if (arguments.stats.empty()) return;
  OutputFile::check(arguments.stats);
  if (arguments.stats == arguments.output) {
    throw InputError(Fault::Input, "--stats and the result would go to the same place");
  }
}

const Syntax& output_syntax(const Arguments& arguments, const Document& document) {
  if (arguments.format != nullptr) return *arguments.format;
  return document.syntax == syntax_named("dl") ? *document.syntax : *syntax_named("ofn");
}

void deliver(const Arguments& arguments, Document& document, const ForgetReport& report, Figures figures,
             std::string_view before, std::string_view after) {
  const Clock::time_point start = Clock::now();
  OutputFile result(arguments.output, arguments.packed);
  Warnings warnings;
  output_syntax(arguments, document).write({document.ontology, result.out() << before, warnings});
  show_warnings(warnings);
  result.out() << after;
  result.finish();
  if (!arguments.stats.empty()) {
    figures.write_seconds = seconds_since(start);
    OutputFile statistics(arguments.stats);
    write_statistics(report, figures, document.ontology.expressions.symbols, statistics.out());
    statistics.finish();
    statistics.commit();
  }
  result.commit();
}

}  // namespace elide
