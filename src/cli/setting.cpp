#include "src/cli/setting.hpp"

#include <fmt/format.h>

#include "grammar/dl/names.hpp"
#include "grammar/text/prefixes.hpp"
#include "src/cli/console.hpp"

namespace elide {

Document load_input(const Arguments& arguments) {
  Warnings warnings;
  Document document = load(arguments.input, arguments.loading, warnings);
  show_warnings(warnings);
  return document;
}

Contents load_second_input(const Arguments& arguments, Document& first) {
  Warnings warnings;
  LoadOptions options = arguments.loading;
  if (arguments.command != Command::Diff) options.known_names = &first.ontology.expressions.symbols;
  const Document second = load(arguments.second_input, options, warnings);
  show_warnings(warnings);
  Contents contents = copy_into(first.ontology, second.ontology);
  Transfer transfer(second.ontology.expressions, first.ontology.expressions);
  if (arguments.command == Command::Entails) {
    for (const Axiom& conjecture : second.problem.conjectures) {
      contents.axioms.push_back({transfer(conjecture.expr), conjecture.line});
    }
  }
  return contents;
}

unsigned thread_count(const Arguments& arguments) { return arguments.threads > 0 ? arguments.threads : core_count(); }

Interrupt::Check stop_check(const Arguments& arguments, Clock::time_point start) {
  Limits limits{std::nullopt, arguments.memory_limit, &catch_interrupt()};
  if (const std::optional<double> limit = arguments.time_limit) {
    // Putting the result together and writing it takes about as long as reading did, and longer if it has grown.
    const double reserve = std::min(*limit / 2, *limit / 20 + seconds_since(start));
    limits.deadline = after(start, *limit - reserve);
  }
  return check_for(limits);
}

ForgetOptions forget_options(const Arguments& arguments, const Document& document) {
  const Problem& problem = document.problem;
  ForgetOptions options = arguments.forgetting;
  options.method = arguments.command == Command::Forget ? MethodId::Auto : MethodId::Semantic;
  if (problem.method) {
    const auto* found = std::ranges::find(method_names, problem.method->iri);
    if (found == method_names.end()) {
      document.source.expected(problem.method->offset, fmt::format("one of {}", fmt::join(method_names, ", ")));
    }
    options.method = static_cast<MethodId>(found - method_names.begin());
  }
  options.method = arguments.method.value_or(options.method);
  options.trace = options.trace || !arguments.derivation.empty();
  options.by_module = arguments.command == Command::Forget && arguments.names.has_keep_list() && !options.trace;
  options.most_new_symbols = writable_symbols(arguments.time_limit, arguments.memory_limit);
  options.threads = thread_count(arguments);
  options.with_origins = !arguments.report.empty();
  options.depth = arguments.depth.value_or(problem.depth.value_or(options.depth));
  if (document.syntax == syntax_named("dl") &&
      PrefixMap(document.ontology.prefixes).find("") == dl::default_namespace) {
    options.helper_namespace = dl::default_namespace;
  }
  return options;
}

}  // namespace elide
