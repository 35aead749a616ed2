#include "src/names/subset_tags.hpp"

#include <set>

#include <fmt/format.h>

#include "grammar/text/input_error.hpp"
#include "grammar/text/prefixes.hpp"

namespace elide {
namespace {

/// The IRIs that the tag may stand for.
std::vector<std::string> readings_of(const Ontology& ontology, std::string_view tag) {
  if (tag.starts_with('<') && tag.ends_with('>')) tag = tag.substr(1, tag.size() - 2);
  std::vector<std::string> readings{std::string(tag)};
  const std::size_t colon = tag.find(':');
  if (colon == std::string_view::npos) return readings;
  PrefixMap prefixes(ontology.prefixes);
  if (const std::optional<std::string_view> iri = prefixes.expand(tag)) readings.emplace_back(*iri);
  for (const std::string_view joint : {"_", "#_"}) {
    readings.push_back(fmt::format("{}{}{}{}", vocabulary::obo, tag.substr(0, colon), joint, tag.substr(colon + 1)));
  }
  return readings;
}

}  // namespace

std::vector<Symbol> terms_tagged(const Ontology& ontology, std::span<const Symbol> signature, std::string_view tag) {
  const Expressions& expressions = ontology.expressions;
  const Symbols& symbols = expressions.symbols;
  const std::optional<Text> in_subset = symbols.find(fmt::format("{}inSubset", vocabulary::obo_in_owl));
  const std::vector<std::string> readings = readings_of(ontology, tag);
  std::set<std::string_view> known;
  bool is_known = false;
  const auto is_the_tag = [&](Expr value) {
    const bool is_text = expressions.construct(value) == Construct::Literal;
    const std::string_view text = expressions.text(is_text ? expressions.children(value)[0] : value);
    known.insert(local_name(text));
    const bool matches = has(readings, text) || local_name(text) == tag;
    is_known = is_known || matches;
    return matches;
  };

  IdSet<Text> tagged;
  for (const Axiom& axiom : ontology.axioms) {
    const Construct construct = expressions.construct(axiom.expr);
    const std::span<const Expr> parts = expressions.arguments(axiom.expr);
    if (construct == Construct::AnnotationAssertion && expressions.text_id(parts[0]) == in_subset) {
      if (is_the_tag(parts[2])) tagged.insert(expressions.text_id(parts[1]));
    } else if (construct == Construct::SubAnnotationPropertyOf &&
               vocabulary::is(expressions.text(parts[1]), vocabulary::obo_in_owl, "SubsetProperty")) {
      is_the_tag(parts[0]);
    }
  }
  if (!is_known) {
    const std::string others = known.empty() ? "it has none" : fmt::format("it has {}", fmt::join(known, ", "));
    throw InputError(Fault::Input, printable(fmt::format("the ontology has no subset '{}'; {}", tag, others)));
  }
  return filtered(signature, [&](Symbol name) { return tagged.contains(symbols.iri_text(name)); });
}

}  // namespace elide
