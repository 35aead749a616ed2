#include "src/cli/name_choice.hpp"

#include <fmt/core.h>

#include "src/cli/console.hpp"
#include "src/cli/task_options.hpp"
#include "src/names/resolver.hpp"
#include "src/names/selection.hpp"

namespace elide {
namespace {

void resolve_flags(const NameArguments& flags, Resolver& resolver, Selection& selection, Warnings& warnings) {
  for (const std::string& name : flags.forget) {
    resolver.add_argument("--forget", name, Purpose::Forget, selection.forget);
  }
  for (const std::string& path : flags.forget_files) {
    resolver.add_file(load_source(path, warnings), Purpose::Forget, selection.forget);
  }
  if (!flags.has_keep_list()) return;
  std::vector<Symbol>& keep = selection.keep.emplace();
  for (const std::string& name : flags.keep) resolver.add_argument("--keep", name, Purpose::Keep, keep);
  for (const std::string& path : flags.keep_files) resolver.add_file(load_source(path, warnings), Purpose::Keep, keep);
}

}  // namespace

NameChoice listed_names(const NameArguments& flags, const Ontology& ontology, const Labels& labels) {
  Warnings warnings;
  Resolver resolver(ontology, labels);
  Selection selection;
  resolve_flags(flags, resolver, selection, warnings);
  resolver.finish(flags.allow_missing, warnings);
  show_warnings(warnings);
  if (!selection.keep) throw InputError(Fault::Input, "say which names, with --keep or --keep-file");
  if (selection.keep->empty()) throw InputError(Fault::Input, "the list has no name of the ontology");
  const Symbols& symbols = ontology.expressions.symbols;
  const auto is_for_annotations = [&](Symbol name) { return symbols.kind(name) == EntityKind::AnnotationProperty; };
  if (std::ranges::all_of(*selection.keep, is_for_annotations)) {
    throw InputError(Fault::Input, "the list has only annotation properties, which no logical axiom is about");
  }
  return {*selection.keep, resolver.missing()};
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

NameChoice choose_names(const Arguments& arguments, const Document& document, const Labels& labels,
                        Warnings& warnings) {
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
    resolve_flags(flags, resolver, selection, warnings);
  } else {
    resolve_lines(problem.forget, Purpose::Forget, selection.forget);
    if (!problem.keep.empty()) resolve_lines(problem.keep, Purpose::Keep, selection.keep.emplace());
  }
  resolve_lines(problem.order, Purpose::Forget, selection.order);
  resolver.finish(flags.allow_missing, warnings);
  check_selection(selection, document.ontology, labels);

  NameChoice choice{select_names(document.ontology, resolver.signature(), selection), resolver.missing()};
  if (choice.names.empty() && !is_problem) {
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
