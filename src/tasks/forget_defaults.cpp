#include "src/tasks/forget_defaults.hpp"

#include <fmt/format.h>

#include "grammar/dl/names.hpp"
#include "grammar/text/prefixes.hpp"
#include "src/driver/limits.hpp"

namespace elide {

ForgetOptions with_defaults(ForgetOptions options, const ForgetChoices& choices) {
  const bool is_ontology = choices.kind == InputKind::Ontology;
  options.method = choices.method.value_or(is_ontology ? MethodId::Auto : MethodId::Semantic);
  options.depth = choices.depth.value_or(options.depth);
  options.by_module = is_ontology && choices.has_keep_list;
  options.threads = thread_count(choices.threads);
  options.most_new_symbols = writable_symbols(choices.time_limit, choices.memory_limit);
  return options;
}

ForgetOptions with_defaults(ForgetOptions options, ForgetChoices choices, const Document& document) {
  const Problem& problem = document.problem;
  if (problem.method) {
    const auto* found = std::ranges::find(method_names, problem.method->iri);
    if (found == method_names.end()) {
      document.source.expected(problem.method->offset, fmt::format("one of {}", fmt::join(method_names, ", ")));
    }
    if (!choices.method) choices.method = static_cast<MethodId>(found - method_names.begin());
  }
  if (!choices.depth) choices.depth = problem.depth;
  if (document.syntax == syntax_named("dl") &&
      PrefixMap(document.ontology.prefixes).find("") == dl::default_namespace) {
    options.helper_namespace = dl::default_namespace;
  }
  return with_defaults(std::move(options), choices);
}

std::unique_ptr<Heuristic> default_order(InputKind kind, const Problem& problem, std::uint64_t seed) {
  if (!problem.order.empty()) return given_order(seed);
  return kind == InputKind::Ontology ? heuristics().front().make(seed) : polarity_order(seed);
}

unsigned thread_count(unsigned wanted) { return wanted > 0 ? wanted : core_count(); }

}  // namespace elide
