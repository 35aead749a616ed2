#include "src/names/labels.hpp"

#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

/// `has_part`, `hasPart` and "has part" are alike.
std::string skeleton(std::string_view text) {
  std::string letters = lowered(text);
  std::erase_if(letters, [](char letter) { return is_ascii(letter) && !is_alphanumeric(letter); });
  return letters;
}

/// How well a label's tag serves a reader of the language; 0 for not at all. Both are in lower case.
std::uint8_t fit_of(std::string_view tag, std::string_view language) {
  if (tag.empty()) return 1;
  if (tag == language) return 3;
  return tag.substr(0, tag.find('-')) == language.substr(0, language.find('-')) ? 2 : 0;
}

}  // namespace

Labels::Labels(const Ontology& ontology, std::string_view language) : symbols_(ontology.expressions.symbols) {
  const Expressions& expressions = ontology.expressions;
  const std::string wanted = lowered(language);
  const std::optional<Text> property = symbols_.find(vocabulary::label);
  LargeVector<std::uint8_t, Text> best_fits;
  for (const Axiom& axiom : ontology.axioms) {
    if (!property || expressions.construct(axiom.expr) != Construct::AnnotationAssertion) continue;
    const std::span<const Expr> parts = expressions.arguments(axiom.expr);
    if (expressions.text_id(parts[0]) != *property || expressions.construct(parts[2]) != Construct::Literal) continue;
    const std::span<const Expr> literal = expressions.children(parts[2]);
    const Entry entry{expressions.text_id(parts[1]), expressions.text_id(literal[0])};
    all_.push(entry);
    const bool is_tagged = literal.size() > 1 && expressions.construct(literal[1]) == Construct::LanguageTag;
    const std::uint8_t fit = fit_of(is_tagged ? lowered(expressions.text(literal[1])) : "", wanted);
    if (fit <= best_fits.grow(entry.iri)) continue;
    best_fits[entry.iri] = fit;
    best_.grow(entry.iri).label = entry.label;
  }
}

std::optional<std::string_view> Labels::of(Symbol symbol) const {
  const Text iri = symbols_.iri_text(symbol);
  if (!best_.holds(iri) || best_[iri].label == none<Text>) return std::nullopt;
  return symbols_.text(best_[iri].label);
}

std::optional<std::string_view> Labels::gloss(Symbol symbol) const {
  const std::optional<std::string_view> label = of(symbol);
  return label && skeleton(*label) != skeleton(local_name(symbols_.iri(symbol))) ? label : std::nullopt;
}

}  // namespace elide
