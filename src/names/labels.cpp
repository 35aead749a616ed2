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

}  // namespace

Labels::Labels(const Ontology& ontology) : symbols_(ontology.expressions.symbols) {
  const Expressions& expressions = ontology.expressions;
  const std::optional<Text> property = symbols_.find(vocabulary::label);
  for (const Axiom& axiom : ontology.axioms) {
    if (!property || expressions.construct(axiom.expr) != Construct::AnnotationAssertion) continue;
    const std::span<const Expr> parts = expressions.arguments(axiom.expr);
    if (expressions.text_id(parts[0]) != *property || expressions.construct(parts[2]) != Construct::Literal) continue;
    const std::span<const Expr> literal = expressions.children(parts[2]);
    const Entry& entry = all_.emplace_back(Entry{expressions.text_id(parts[1]), expressions.text_id(literal[0])});
    const bool preferred = literal.size() == 1 || expressions.text(literal[1]).starts_with("en");
    if (Choice& best = best_.grow(entry.iri); best.label == none<Text> || (preferred && !best.preferred)) {
      best = {entry.label, preferred};
    }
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
