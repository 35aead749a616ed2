#include "src/cli/setting.hpp"

#include <filesystem>

#include <fmt/format.h>

#include "grammar/dl/names.hpp"
#include "grammar/text/prefixes.hpp"
#include "src/cli/console.hpp"
#include "src/cli/heap.hpp"
#include "src/cli/overwriting.hpp"
#include "src/cli/watchdog.hpp"
#include "src/reports/attempt_log.hpp"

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

unsigned thread_count(const Arguments& arguments) { return arguments.threads > 0 ? arguments.threads : core_count(); }

std::jthread expect_to_use(const Arguments& arguments, std::size_t bytes) {
  return prepare_pages(thread_count(arguments) > 1 && !arguments.memory_limit ? bytes : 0);
}

StopCheck stop_check(const Arguments& arguments) {
  ResourceLimits limits{std::nullopt, arguments.memory_limit, &catch_interrupt()};
  if (const std::optional<double> limit = arguments.time_limit) {
    // Putting the result together and writing it takes about as long as reading did, and longer if it has grown.
    // Functional syntax is the quickest to write.
    const double slowness = arguments.format == nullptr || arguments.format == syntax_named("ofn") ? 1 : 3;
    const double reserve = std::min(*limit / 2, *limit / 20 + slowness * seconds_since(arguments.start));
    limits.deadline = after(arguments.start, *limit - reserve);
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
  options.by_module = arguments.command == Command::Forget && arguments.names.has_keep_list();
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

ReasoningOptions reasoning_options(const Arguments& arguments) {
  return {.reasoner = arguments.reasoner, .tuning = arguments.forgetting.tuning, .should_stop = stop_check(arguments)};
}

std::function<void(const AttemptNote&)> attempt_log(const Arguments& arguments, const Ontology& ontology,
                                                    const Labels& labels) {
  if (arguments.verbosity == 0) return {};
  return [&arguments, &ontology, spelling = std::make_shared<Spelling>(ontology, labels)](const AttemptNote& note) {
    if (note.tactic.empty() || arguments.verbosity > 1)
      say(attempt_line(note, ontology.expressions.symbols, *spelling));
  };
}

}  // namespace elide
