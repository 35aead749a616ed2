#include "src/cli/name_choice.hpp"

#include <fmt/core.h>

#include "src/cli/console.hpp"
#include "src/cli/task_options.hpp"
#include "src/names/resolver.hpp"
#include "src/names/selection.hpp"

namespace elide {
namespace {

std::optional<std::vector<Symbol>> resolve_keep_list(const NameArguments& flags, Resolver& resolver,
                                                     Warnings& warnings) {
  if (flags.keep.empty() && flags.keep_files.empty()) return std::nullopt;
  std::vector<Symbol> keep;
  for (const std::string& name : flags.keep) resolver.add_argument("--keep", name, Purpose::Keep, keep);
  for (const std::string& path : flags.keep_files) resolver.add_file(load_source(path, warnings), Purpose::Keep, keep);
  return keep;
}

std::optional<std::vector<Symbol>> resolve_annotation_properties(const Arguments& arguments, Resolver& resolver) {
  if (arguments.annotation_properties.empty()) return std::nullopt;
  std::vector<Symbol> properties;
  for (const std::string& name : arguments.annotation_properties) {
    resolver.add_argument("--annotation-property", name, Purpose::Annotate, properties);
  }
  return properties;
}

void resolve_flags(const Arguments& arguments, Ontology& ontology, Resolver& resolver, Selection& selection,
                   Warnings& warnings) {
  const NameArguments& flags = arguments.names;
  const bool hides = has(std::array{Command::Forget, Command::Solve, Command::Verify}, arguments.command);
  const Purpose purpose = hides ? Purpose::Hide : Purpose::Forget;
  for (const std::string& name : flags.forget) resolver.add_argument("--forget", name, purpose, selection.forget);
  for (const std::string& path : flags.forget_files) {
    resolver.add_file(load_source(path, warnings), purpose, selection.forget);
  }
  if (!flags.has_keep_list()) return;
  const Symbols& symbols = ontology.expressions.symbols;
  const ReasoningOptions options = hides ? reasoning_options(arguments) : ReasoningOptions{};
  keep_terms(selection, symbols,
             choose_terms(ontology, resolver, resolve_keep_list(flags, resolver, warnings), flags.selectors, options,
                          warnings));
  if (!hides) std::erase_if(selection.forget, [&](Symbol name) { return !symbols.is_forgettable(name); });
}

void check_list(std::span<const Symbol> names, const Symbols& symbols, std::string_view advice) {
  if (names.empty()) throw InputError(Fault::Input, fmt::format("the list has no name of the ontology{}", advice));
  const auto is_for_annotations = [&](Symbol name) { return symbols.kind(name) == EntityKind::AnnotationProperty; };
  if (std::ranges::all_of(names, is_for_annotations)) {
    throw InputError(Fault::Input, "the list has only annotation properties, which no logical axiom is about");
  }
}

}  // namespace

NameChoice listed_names(const NameArguments& flags, const Ontology& ontology, const Labels& labels) {
  Warnings warnings;
  Resolver resolver(ontology, labels);
  const std::vector<Symbol> names = resolve_keep_list(flags, resolver, warnings).value_or(std::vector<Symbol>{});
  resolver.finish(flags.allow_missing, warnings);
  show_warnings(warnings);
  check_list(names, ontology.expressions.symbols, "");
  return {names, resolver.missing()};
}

TermChoice terms_to_keep(const Arguments& arguments, Ontology& ontology, const Labels& labels,
                         const ReasoningOptions& options) {
  const NameArguments& flags = arguments.names;
  if (!flags.has_keep_list()) {
    throw InputError(Fault::Input,
                     "say which names, with --keep, --keep-file, --subset, --branch, --ancestors or --keep-prefix");
  }
  Warnings warnings;
  Resolver resolver(ontology, labels);
  ChosenTerms terms = choose_terms(ontology, resolver, resolve_keep_list(flags, resolver, warnings), flags.selectors,
                                   options, warnings);
  std::optional<std::vector<Symbol>> properties = resolve_annotation_properties(arguments, resolver);
  resolver.finish(flags.allow_missing, warnings);
  show_warnings(warnings);
  if (!flags.allow_empty) check_list(terms.names, ontology.expressions.symbols, "; --allow-empty allows that");
  return {.terms = std::move(terms), .missing = resolver.missing(), .annotation_properties = std::move(properties)};
}

std::unique_ptr<Heuristic> choose_order(const Arguments& arguments, const Document& document, const Labels& labels) {
  const std::uint64_t seed = arguments.names.seed;
  std::unique_ptr<Heuristic> order = arguments.order != nullptr
                                         ? arguments.order->make(seed)
                                         : default_order(forget_choices(arguments).kind, document.problem, seed);
  if (arguments.order_file.empty()) return order;
  return listed_order(
      listed_names({.keep_files = {arguments.order_file}, .allow_missing = arguments.names.allow_missing},
                   document.ontology, labels)
          .names,
      std::move(order));
}

NameChoice choose_names(const Arguments& arguments, Document& document, const Labels& labels, Warnings& warnings) {
  const NameArguments& flags = arguments.names;
  const Problem& problem = document.problem;
  const bool is_problem = arguments.command == Command::Solve && document.syntax == syntax_named("dl");
  if (!flags.are_given() && problem.forget.empty() && problem.keep.empty() && !is_problem) {
    throw InputError(Fault::Input,
                     "say what to forget, with --forget, --forget-file, --keep, --keep-file or --forget-random");
  }

  Resolver resolver(document.ontology, labels);
  Selection selection{.random_percent = flags.random_percent,
                      .seed = flags.seed,
                      .forget_roles = flags.forget_roles,
                      .fragment = arguments.forgetting.fragment};
  const auto resolve_lines = [&](const std::vector<ListedName>& names, Purpose purpose, std::vector<Symbol>& out) {
    for (const ListedName& name : names) resolver.add_iri(document.source, name.offset, name.iri, purpose, out);
  };
  if (flags.are_given()) {
    resolve_flags(arguments, document.ontology, resolver, selection, warnings);
  } else {
    resolve_lines(problem.forget, Purpose::Forget, selection.forget);
    if (!problem.keep.empty()) resolve_lines(problem.keep, Purpose::Keep, selection.keep.emplace());
  }
  resolve_lines(problem.order, Purpose::Forget, selection.order);
  const std::optional<std::vector<Symbol>> properties = resolve_annotation_properties(arguments, resolver);
  resolver.finish(flags.allow_missing, warnings);
  const bool keeps_nothing = flags.allow_empty && selection.keep && selection.keep->empty();
  selection.forget_roles = selection.forget_roles || keeps_nothing;
  if (!keeps_nothing) check_selection(selection, document.ontology, labels);

  NameChoice choice{.names = select_names(document.ontology, resolver.signature(), selection),
                    .missing = resolver.missing(),
                    .annotation_properties = properties,
                    .keeps_nothing = keeps_nothing};
  if (choice.names.empty() && !is_problem && !keeps_nothing) {
    warnings.emplace_back("there is no name to forget, so the result is the input");
  }
  if (flags.are_given()) return choice;
  for (std::size_t at = 0; at < selection.order.size(); ++at) {
    if (!has(choice.names, selection.order[at])) {
      document.source.fail(problem.order[std::min(at, problem.order.size() - 1)].offset,
                           "this name is in the order, but it is not to be forgotten", Fault::Input);
    }
  }
  return choice;
}

}  // namespace elide
