#include "src/names/selection.hpp"

#include <cmath>
#include <random>

#include <fmt/core.h>
#include <range/v3/range/conversion.hpp>
#include <range/v3/view/concat.hpp>
#include <range/v3/view/filter.hpp>

#include "grammar/text/input_error.hpp"
#include "grammar/text/prefixes.hpp"
#include "src/names/resolver.hpp"

namespace elide {
namespace {

IdSet<Symbol> names_in_logical_axioms(const Ontology& ontology, const std::optional<Logic>& fragment) {
  const Expressions& expressions = ontology.expressions;
  IdSet<Symbol> names;
  for (const Axiom& axiom : ontology.axioms) {
    if (!is_logical_axiom(expressions.construct(axiom.expr)) ||
        (fragment && !is_within(expressions, axiom.expr, *fragment))) {
      continue;
    }
    expressions.for_each_symbol(axiom.expr, [&](Symbol name) { names.insert(name); });
  }
  return names;
}

/// std::sample differs between libraries, so the shuffle is spelt out.
void keep_sample(std::vector<Symbol>& names, double percent, std::mt19937_64& random) {
  auto count = static_cast<std::size_t>(std::llround(static_cast<double>(names.size()) * percent / 100));
  count = std::min(names.size(), std::max<std::size_t>(count, percent > 0 ? 1 : 0));
  for (std::size_t at = 0; at < count; ++at) std::swap(names[at], names[at + random() % (names.size() - at)]);
  names.resize(count);
}

std::vector<Symbol> unlisted_names(const Ontology& ontology, std::span<const Symbol> signature,
                                   const Selection& selection) {
  const Symbols& symbols = ontology.expressions.symbols;
  const std::vector<Symbol> keep = selection.keep.value_or(std::vector<Symbol>{});
  const bool classes = selection.keep || selection.random_percent;
  const bool roles =
      selection.forget_roles ||
      (!selection.keeps_other_roles && std::ranges::any_of(keep, [&](Symbol name) { return symbols.is_role(name); }));
  const IdSet<Symbol> kept(keep);
  const IdSet<Symbol> logical =
      selection.random_percent ? names_in_logical_axioms(ontology, selection.fragment) : IdSet<Symbol>{};
  std::mt19937_64 random(selection.seed);

  std::vector<Symbol> result;
  for (const bool role : {false, true}) {
    if (!(role ? roles : classes)) continue;
    auto names = signature | ranges::views::filter([&](Symbol name) {
                   return symbols.is_forgettable(name) && symbols.is_role(name) == role && !kept.contains(name) &&
                          (!selection.random_percent || logical.contains(name));
                 }) |
                 ranges::to_vector;
    symbols.sort(names);
    if (selection.random_percent) keep_sample(names, *selection.random_percent, random);
    result.insert(result.end(), names.begin(), names.end());
  }
  return result;
}

}  // namespace

void check_selection(const Selection& selection, const Ontology& ontology, const Labels& labels) {
  if (!selection.keep) return;
  if (selection.keep->empty()) {
    throw InputError(Fault::Input,
                     "the list of names to keep has no name of the ontology, so nothing would be left; "
                     "--allow-empty allows that");
  }
  const Symbols& symbols = ontology.expressions.symbols;
  if (std::ranges::none_of(*selection.keep, [&](Symbol name) { return symbols.is_forgettable(name); })) {
    const Symbol first = selection.keep->front();
    throw InputError(Fault::Input, fmt::format("the list of names to keep has no class or object property of the "
                                               "ontology, so no class would be left; {} is {}",
                                               Spelling(ontology, labels).name(first), what_it_is(symbols, first)));
  }
  const IdSet<Symbol> kept(*selection.keep);
  for (const Symbol name : selection.forget) {
    if (kept.contains(name)) {
      throw InputError(Fault::Input, Spelling(ontology, labels).name(name) + " is listed both to keep and to forget");
    }
  }
}

std::vector<Symbol> select_names(const Ontology& ontology, std::span<const Symbol> signature,
                                 const Selection& selection) {
  const std::vector<Symbol> others = unlisted_names(ontology, signature, selection);
  IdSet<Symbol> waiting(selection.forget);
  for (const Symbol name : others) waiting.insert(name);
  std::vector<Symbol> names;
  for (const Symbol name : ranges::views::concat(selection.order, selection.forget, others)) {
    if (waiting.contains(name)) names.push_back(name);
    waiting.erase(name);
  }
  return names;
}

void keep_terms(Selection& selection, const Symbols& symbols, const ChosenTerms& terms) {
  selection.keep = terms.names;
  selection.keeps_other_roles = !terms.limits_roles;
  std::ranges::copy_if(terms.excluded, std::back_inserter(selection.forget), [&](Symbol name) {
    return !Symbols::is_built_in(name) && symbols.kind(name) != EntityKind::Datatype;
  });
}

std::vector<Symbol> names_under(const Ontology& ontology, std::string prefix, std::string_view where) {
  const std::string given = prefix;
  if (prefix.ends_with(':')) prefix.pop_back();
  const bool is_iri = prefix.find(':') != std::string::npos;
  const std::string start =
      is_iri ? given
             : std::string(
                   PrefixMap(ontology.prefixes).find(prefix).value_or(std::string(vocabulary::obo) + prefix + "_"));
  std::vector<Symbol> names = ontology.signature();
  std::erase_if(names, [&](Symbol name) { return !ontology.expressions.symbols.iri(name).starts_with(start); });
  if (names.empty())
    throw InputError(Fault::Input, fmt::format("no name in {} starts with {}", where, printable(start)));
  return names;
}

}  // namespace elide
