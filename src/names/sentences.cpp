#include "src/names/sentences.hpp"

#include "calculus/logic/fixpoint_variables.hpp"
#include "grammar/manchester/forms.hpp"
#include "grammar/text/input_error.hpp"

namespace elide {

using enum Construct;

Sentences::Sentences(const Ontology& ontology, const Labels& labels)
    : expressions_(ontology.expressions),
      labels_(labels),
      spelling_(ontology, labels),
      notation_(expressions_, buffer_, [this](Text iri) { write_name(iri); }) {}

void Sentences::write_name(Text iri) {
  std::string& name = names_.grow(iri);
  if (name.empty()) {
    const std::string_view whole = expressions_.symbols.text(iri);
    const std::vector<Symbol> entities = expressions_.symbols.named(whole);
    name = (entities.empty() ? std::nullopt : labels_.of(entities.front())).value_or("");
    if (name.empty() && binder_of(whole)) name = variable_label(whole);
    if (name.empty()) name = local_name(whole).empty() ? whole : local_name(whole);
    if (name.find_first_of(" (),") != std::string::npos || manchester::is_reserved(name)) name = "'" + name + "'";
  }
  buffer_ << name;
}

std::string Sentences::label(Symbol name) {
  const std::optional<std::string_view> text = labels_.of(name);
  return text ? printable(*text) : id(name);
}

Symbol Sentences::subject(Expr expr) const {
  const Construct construct = expressions_.construct(expr);
  const std::span<const Expr> parts = expressions_.arguments(expr);
  const bool is_on_second = construct >= ClassAssertion && construct <= NegativeDataPropertyAssertion;
  const Expr found = is_on_second || expressions_.construct(parts[0]) == ObjectPropertyChain ? parts[1] : parts[0];
  return expressions_.is_entity(found) && !Symbols::is_built_in(expressions_.symbol(found)) ? expressions_.symbol(found)
                                                                                            : none<Symbol>;
}

std::string Sentences::axiom(Expr expr) {
  const Construct construct = expressions_.construct(expr);
  const std::span<const Expr> parts = expressions_.arguments(expr);
  const auto section = std::ranges::find(manchester::sections(), construct, &manchester::Section::construct);
  const manchester::Twins* list = manchester::twins_for(manchester::lists, construct);
  if (construct == ClassAssertion) {
    notation_.write_joined(std::array{parts[1], parts[0]}, " Type ");
  } else if (construct >= ObjectPropertyAssertion && construct <= NegativeDataPropertyAssertion) {
    buffer_ << (construct == NegativeObjectPropertyAssertion || construct == NegativeDataPropertyAssertion ? "not "
                                                                                                           : "");
    notation_.write_joined(std::array{parts[1], parts[0], parts[2]}, " ");
  } else if (section == manchester::sections().end()) {
    notation_.write(expr);
  } else if (!section->word.empty() || (list != nullptr && parts.size() != 2)) {
    buffer_ << (list != nullptr ? list->word : section->word) << (list != nullptr ? " " : ": ");
    notation_.write_joined(parts, ", ");
  } else {
    notation_.write(parts[0]);
    const std::string_view word = construct == SubObjectPropertyOf ? "SubPropertyOf:" : section->keyword;
    buffer_ << ' ' << word.substr(0, word.size() - 1) << ' ';
    notation_.write_joined(parts.subspan(1), construct == HasKey ? " " : ", ");
  }
  return printable(buffer_.take());
}

}  // namespace elide
