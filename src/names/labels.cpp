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
int fit_of(std::string_view tag, std::string_view language) {
  if (tag.empty()) return 1;
  if (tag == language) return 3;
  return tag.substr(0, tag.find('-')) == language.substr(0, language.find('-')) ? 2 : 0;
}

}  // namespace

Labels::Labels(const Ontology& ontology, std::string_view language) : symbols_(ontology.expressions.symbols) {
  const Expressions& expressions = ontology.expressions;
  const std::string wanted = lowered(language);
  const std::optional<Text> property = symbols_.find(vocabulary::label);
  for (const Axiom& axiom : ontology.axioms) {
    if (!property || expressions.construct(axiom.expr) != Construct::AnnotationAssertion) continue;
    const std::span<const Expr> parts = expressions.arguments(axiom.expr);
    if (expressions.text_id(parts[0]) != *property || expressions.construct(parts[2]) != Construct::Literal) continue;
    const std::span<const Expr> literal = expressions.children(parts[2]);
    const Entry& entry = all_.emplace_back(Entry{expressions.text_id(parts[1]), expressions.text_id(literal[0])});
    const bool is_tagged = literal.size() > 1 && expressions.construct(literal[1]) == Construct::LanguageTag;
    const int fit = fit_of(is_tagged ? lowered(expressions.text(literal[1])) : "", wanted);
    if (Choice& best = best_.grow(entry.iri); fit > best.fit) best = {.label = entry.label, .fit = fit};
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
