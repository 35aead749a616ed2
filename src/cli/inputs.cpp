#include "src/cli/inputs.hpp"

#include <filesystem>

#include "src/cli/console.hpp"
#include "src/cli/heap.hpp"
#include "src/cli/overwriting.hpp"
#include "src/cli/watchdog.hpp"

namespace elide {
namespace {

Document load_within_limits(const Arguments& arguments, const std::string& path, const LoadOptions& options) {
  const Watchdog watchdog(arguments, path);
  std::error_code unknown;
  const std::uintmax_t size = std::filesystem::file_size(path, unknown);
  const std::jthread pages = expect_to_use(arguments, unknown ? 0 : 2 * size);
  Warnings warnings;
  Document document = load(path, options, warnings);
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

std::jthread expect_to_use(const Arguments& arguments, std::size_t bytes) {
  return prepare_pages(thread_count(arguments.threads) > 1 && !arguments.memory_limit ? bytes : 0);
}

}  // namespace elide
