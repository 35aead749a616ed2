#include "src/cli/inputs.hpp"

#include "src/cli/console.hpp"
#include "src/cli/overwriting.hpp"
#include "src/cli/watchdog.hpp"

namespace elide {
namespace {

Document load_with_progress(const Arguments& arguments, const std::string& path, LoadOptions options,
                            Warnings& warnings) {
  ProgressBar bar(!arguments.quiet, "", arguments.start);
  options.maps_files = true;
  options.threads = thread_count(arguments.threads);
  options.progress = [&](std::string_view unit, std::size_t done, std::size_t total) { bar.show(unit, done, total); };
  return load(path, options, warnings);
}

Document load_within_limits(const Arguments& arguments, const std::string& path, const LoadOptions& options) {
  const Watchdog watchdog(arguments, Stage::Reading, path);
  Warnings warnings;
  Document document = load_with_progress(arguments, path, options, warnings);
  show_warnings(warnings);
  check_outputs_against(arguments, document);
  return document;
}

}  // namespace

Document load_input(const Arguments& arguments) {
  return load_within_limits(arguments, arguments.input, arguments.loading);
}

Document load_input_or_formulas(const Arguments& arguments) {
  LoadOptions options = arguments.loading;
  options.takes_formulas = true;
  return load_within_limits(arguments, arguments.input, options);
}

Document load_input_alone(const Arguments& arguments) {
  LoadOptions options = arguments.loading;
  options.merge = false;
  options.takes_formulas = true;
  return load_within_limits(arguments, arguments.input, options);
}

Contents load_second_input(const Arguments& arguments, Document& first) {
  LoadOptions options = arguments.loading;
  if (arguments.command != Command::Diff) options.known_names = &first.ontology.expressions.symbols;
  const Document second = load_within_limits(arguments, arguments.second_input, options);
  Contents contents = copy_into(first.ontology, second.ontology);
  Transfer transfer(second.ontology.expressions, first.ontology.expressions);
  if (arguments.command == Command::Entails) {
    for (const Axiom& conjecture : second.problem.conjectures) {
      contents.axioms.push_back({transfer(conjecture.expr), conjecture.line});
    }
  }
  return contents;
}

}  // namespace elide
