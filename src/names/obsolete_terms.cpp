#include "src/names/obsolete_terms.hpp"

#include <fmt/core.h>

#include "grammar/text/input_error.hpp"

namespace elide {
namespace {

std::string iri_of_obo_id(std::string_view id) {
  if (id.starts_with('<') && id.ends_with('>')) id = id.substr(1, id.size() - 2);
  const std::size_t colon = id.find(':');
  if (colon == std::string_view::npos) return fmt::format("{}{}", vocabulary::obo, id);
  if (id.substr(colon).starts_with("://")) return std::string(id);
  return fmt::format("{}{}_{}", vocabulary::obo, id.substr(0, colon), id.substr(colon + 1));
}

/// An IRI, or the text of a literal.
std::string_view text_of_value(const Expressions& expressions, Expr value) {
  return expressions.text(expressions.construct(value) == Construct::Literal ? expressions.children(value)[0] : value);
}

}  // namespace

ObsoleteTerms::ObsoleteTerms(const Ontology& ontology) : expressions_(ontology.expressions) {
  const auto iri = [&](std::string_view space, std::string_view local) {
    return expressions_.symbols.find(fmt::format("{}{}", space, local));
  };
  const std::optional<Text> deprecated = iri(vocabulary::owl, "deprecated");
  const std::optional<Text> replaced_by = iri(vocabulary::obo, "IAO_0100001");
  const std::optional<Text> consider = iri(vocabulary::obo_in_owl, "consider");
  const std::optional<Text> alt_id = iri(vocabulary::obo_in_owl, "hasAlternativeId");
  for (const Axiom& axiom : ontology.axioms) {
    if (expressions_.construct(axiom.expr) != Construct::AnnotationAssertion) continue;
    const std::span<const Expr> parts = expressions_.arguments(axiom.expr);
    const Text property = expressions_.text_id(parts[0]);
    const Text subject = expressions_.text_id(parts[1]);
    if (property == deprecated) {
      const std::string_view truth = text_of_value(expressions_, parts[2]);
      if (truth == "true" || truth == "1") obsolete_.insert(subject);
    } else if (property == replaced_by) {
      replacements_.emplace(subject, parts[2]);
    } else if (property == consider) {
      suggestions_.emplace(subject, parts[2]);
    } else if (property == alt_id) {
      owners_.emplace(iri_of_obo_id(text_of_value(expressions_, parts[2])), subject);
    }
  }
}

std::optional<Symbol> ObsoleteTerms::owner_of(std::string_view id) const {
  const auto found = owners_.find(iri_of_obo_id(id));
  if (found == owners_.end()) return std::nullopt;
  const std::vector<Symbol> named = expressions_.symbols.named(expressions_.symbols.text(found->second));
  return named.empty() ? std::nullopt : std::optional(named.front());
}

bool ObsoleteTerms::has_remark_on(Symbol name) const { return obsolete_.contains(expressions_.symbols.iri_text(name)); }

std::string ObsoleteTerms::spelt(const std::multimap<Text, Expr>& values, Symbol name, Spelling& spelling) const {
  std::string list;
  for (auto [entry, end] = values.equal_range(expressions_.symbols.iri_text(name)); entry != end; ++entry) {
    const std::string_view text = text_of_value(expressions_, entry->second);
    const std::vector<Symbol> named = expressions_.symbols.named(iri_of_obo_id(text));
    list.append(list.empty() ? "" : ", ").append(named.empty() ? printable(text) : spelling.name(named.front()));
  }
  return list;
}

std::string ObsoleteTerms::remark_on(Symbol name, Spelling& spelling) const {
  if (!has_remark_on(name)) return "";
  if (const std::optional<Symbol> owner = owner_of(expressions_.symbols.iri(name))) {
    return "is an alt_id of " + spelling.name(*owner);
  }
  if (const std::string list = spelt(replacements_, name, spelling); !list.empty()) {
    return "is obsolete, and replaced by " + list;
  }
  const std::string list = spelt(suggestions_, name, spelling);
  return list.empty() ? "is obsolete, and has no replacement" : "is obsolete; consider " + list;
}

}  // namespace elide
