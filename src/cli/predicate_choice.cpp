#include "src/cli/predicate_choice.hpp"

#include <cmath>

#include <fmt/core.h>

#include "grammar/formulas/words.hpp"
#include "heuristics/order_space.hpp"
#include "src/cli/console.hpp"
#include "src/names/edit_distance.hpp"
#include "src/names/name_list.hpp"

namespace elide {
namespace {

class PredicateFinder {
 public:
  PredicateFinder(const fo::Problem& problem, bool allows_missing)
      : problem_(problem), allows_missing_(allows_missing) {}

  /// In a list to keep, a function or a constant is passed over, since those always stay.
  std::vector<Symbol> find(std::string_view flag, std::span<const std::string> names,
                           std::span<const std::string> files) {
    std::vector<Symbol> found;
    const bool is_to_keep = flag == "--keep";
    for (const std::string& name : names) add(std::string(flag), name, is_to_keep, found);
    for (const std::string& path : files) {
      const Source source = load_source(path, warnings);
      LineCounter lines(source.text);
      for (const ListLine& line : list_lines(source)) {
        add(fmt::format("{}:{}", source.name, lines.line_at(line.offset)), line.whole.text, is_to_keep, found);
      }
    }
    return found;
  }

  std::vector<std::string> missing;
  Warnings warnings;

 private:
  void add(const std::string& place, const std::string& given, bool is_to_keep, std::vector<Symbol>& found) {
    const fo::Formulas& formulas = problem_.theory.formulas;
    const std::string name = fo::quoted_length(given, '\'') == given.size() ? fo::name_in(given) : given;
    for (const Symbol symbol : formulas.symbols.named(name)) {
      if (std::ranges::binary_search(problem_.predicates, symbol)) return found.push_back(symbol);
      if (formulas.symbols.kind(symbol) == fo::Formulas::predicate_kind) continue;
      if (is_to_keep) return;
      throw InputError(Fault::Input,
                       printable(fmt::format("{}: {} is a function or a constant, and only predicates can be forgotten",
                                             place, given)));
    }
    std::string message = fmt::format("{}: no axiom has the predicate '{}'", place, name);
    const auto near = std::ranges::find_if(problem_.predicates, [&](Symbol one) {
      return name.size() > 2 && edit_distance(name, formulas.name(one), 1) <= 1;
    });
    if (near != problem_.predicates.end()) message += fmt::format("; did you mean {}?", formulas.name(*near));
    if (!allows_missing_)
      throw InputError(Fault::Input, printable(message) + "\nWith --allow-missing this is a warning.");
    warnings.push_back(printable(message));
    missing.push_back(name);
  }

  const fo::Problem& problem_;
  bool allows_missing_;
};

/// The same seed gives the same ones on any machine.
std::vector<Symbol> sample_of(const std::vector<Symbol>& names, double percent, std::uint64_t seed) {
  const auto share = static_cast<std::size_t>(std::llround(static_cast<double>(names.size()) * percent / 100));
  Permutation places = sample_orders(names.size(), 1, seed).front();
  places.resize(std::min(names.size(), std::max<std::size_t>(share, percent > 0 ? 1 : 0)));
  return mapped(places, [&](std::uint32_t place) { return names[place]; });
}

}  // namespace

PredicateChoice choose_predicates(const Arguments& arguments, const fo::Problem& problem) {
  const NameArguments& flags = arguments.names;
  if (arguments.command == Command::Forget && !flags.are_given() && problem.forget.empty() && !problem.keep) {
    throw InputError(Fault::Input,
                     "say what to forget, with --forget, --forget-file, --keep, --keep-file or --forget-random");
  }
  if (flags.forget_roles || flags.selectors.are_given()) {
    throw InputError(Fault::Input,
                     "predicates are chosen with --forget, --forget-file, --keep, --keep-file or --forget-random");
  }
  PredicateFinder finder(problem, flags.allow_missing);
  std::vector<Symbol> names = problem.forget;
  std::optional<std::vector<Symbol>> keep = problem.keep;
  if (flags.are_given()) {
    names = finder.find("--forget", flags.forget, flags.forget_files);
    keep = flags.has_keep_list() ? std::optional(finder.find("--keep", flags.keep, flags.keep_files)) : std::nullopt;
  }
  const IdSet<Symbol> kept(keep.value_or(std::vector<Symbol>{}));
  for (const Symbol name : names) {
    if (!kept.contains(name)) continue;
    throw InputError(Fault::Input,
                     printable(problem.theory.formulas.name(name)) + " is listed both to keep and to forget");
  }
  if (keep || flags.random_percent) {
    std::vector<Symbol> others = filtered(problem.predicates, [&](Symbol name) { return !kept.contains(name); });
    if (flags.random_percent) others = sample_of(others, *flags.random_percent, flags.seed);
    names.insert(names.end(), others.begin(), others.end());
  }
  IdSet<Symbol> seen;
  PredicateChoice choice{
      .names = filtered(names, [&](Symbol name) { return seen.insert(name); }),
      .missing = {},
      .order = (arguments.order != nullptr ? *arguments.order : heuristics().front()).make(flags.seed)};
  const std::vector<Symbol> first = !arguments.order_file.empty()
                                        ? finder.find("--order-file", {}, std::array{arguments.order_file})
                                    : arguments.order == nullptr ? problem.order
                                                                 : std::vector<Symbol>{};
  if (!first.empty()) choice.order = listed_order(first, std::move(choice.order));
  choice.missing = finder.missing;
  show_warnings(finder.warnings);
  return choice;
}

void check_flags_for_formulas(const Arguments& arguments) {
  const ForgetOptions& options = arguments.forgetting;
  const bool is_exact =
      !arguments.method || arguments.method == MethodId::Auto || arguments.method == MethodId::Semantic;
  const std::array refused{std::pair("this --method", !is_exact),
                           std::pair("--leftover approximate", options.leftover == Leftover::Approximate),
                           std::pair("--fragment", options.fragment.has_value()),
                           std::pair("--max-axiom-size", options.max_axiom_size != ForgetOptions().max_axiom_size),
                           std::pair("--report", !arguments.report.empty() && arguments.command != Command::Orders),
                           std::pair("--verify", arguments.verify),
                           std::pair("an IRI for the result", arguments.identity.is_given()),
                           std::pair("--annotation-property", !arguments.annotation_properties.empty())};
  for (const auto& [flag, is_given] : refused) {
    if (is_given)
      throw InputError(Fault::Input, fmt::format("{} is for ontologies, and not for first-order formulas", flag));
  }
  if (arguments.format != nullptr &&
      !has(std::array<std::string_view, 3>{"tptp", "dl", "latex"}, arguments.format->name)) {
    throw InputError(Fault::Input,
                     fmt::format("{} has no first-order formulas; write them as tptp (.p), dl or latex (.tex)",
                                 arguments.format->title));
  }
}

}  // namespace elide
