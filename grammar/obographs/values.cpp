#include "grammar/obographs/values.hpp"

#include "grammar/obo/id_speller.hpp"
#include "grammar/obo/identifiers.hpp"
#include "grammar/text/prefixes.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::obographs {

Construct axiom_of_edge(std::string_view predicate, EntityKind subject) {
  using enum Construct;
  using vocabulary::is;
  const bool is_class = subject == EntityKind::Class;
  const bool is_individual = subject == EntityKind::NamedIndividual;
  if (!predicate.starts_with(vocabulary::rdf) && !predicate.starts_with(vocabulary::rdfs) &&
      !predicate.starts_with(vocabulary::owl)) {
    return is_class ? ObjectSomeValuesFrom : is_individual ? ObjectPropertyAssertion : Entity;
  }
  const bool is_inclusion = is(predicate, vocabulary::rdfs, "subClassOf");
  if (is_inclusion && (is_class || is_individual)) return SubClassOf;
  if (is_inclusion || is(predicate, vocabulary::rdfs, "subPropertyOf")) {
    return subject == EntityKind::DataProperty         ? SubDataPropertyOf
           : subject == EntityKind::AnnotationProperty ? SubAnnotationPropertyOf
                                                       : SubObjectPropertyOf;
  }
  if (is(predicate, vocabulary::rdf, "type")) return is_class || is_individual ? ClassAssertion : Entity;
  if (is(predicate, vocabulary::owl, "inverseOf")) return InverseObjectProperties;
  if (is(predicate, vocabulary::owl, "equivalentClass")) return EquivalentClasses;
  if (is(predicate, vocabulary::owl, "disjointWith")) return DisjointClasses;
  return vocabulary::built_in_kind(predicate) == EntityKind::AnnotationProperty ? AnnotationAssertion : Entity;
}

std::string expanded_id(std::string_view id) {
  if (obo::is_full_iri(id)) return {};
  const std::size_t colon = id.find(':');
  if (colon == std::string_view::npos) return std::string(vocabulary::obo).append(id);
  const std::string_view prefix = id.substr(0, colon);
  const std::string_view local = id.substr(colon + 1);
  if (!is_plain_local_name(prefix) || !is_plain_local_name(local)) return {};
  if (prefix == "obo") return std::string(vocabulary::obo).append(local);
  if (prefix == "oboInOwl" || prefix == "oio") return std::string(vocabulary::obo_in_owl).append(local);
  for (const Prefix& standard : with_standard_prefixes({})) {
    if (standard.name == prefix) return standard.iri + std::string(local);
  }
  // The scheme of an IRI is in small letters.
  if (std::ranges::none_of(prefix, is_upper)) return {};
  return std::string(vocabulary::obo)
      .append(prefix)
      .append(local.find('_') == std::string_view::npos ? "_" : "#_")
      .append(local);
}

Meaning meaning_of(const Expressions& expressions, const obo::Tags& tags, Expr property, std::string_view text) {
  const obo::Tag* tag = tags.of(property);
  if (tag != nullptr && (tag->form == obo::Form::Flag || tag->form == obo::Form::Denial)) {
    if (text == "true" || text == "false") return Meaning::Truth;
  }
  if (!obo::is_full_iri(text) || !obo::is_bare_word(text) || text.find_first_of("<>") != std::string_view::npos) {
    return Meaning::Text;
  }
  if (tag != nullptr) {
    const bool is_link = tag->form == obo::Form::Reference || tag->name == "replaced_by" || tag->name == "consider";
    return is_link ? Meaning::Iri : Meaning::Text;
  }
  // The other tags and the qualifiers of an OBO file are text.
  const bool is_text = expressions.text(property).starts_with(vocabulary::obo_in_owl) &&
                       property != tags.synonym_type && property != tags.scope;
  return is_text ? Meaning::Text : Meaning::Iri;
}

}  // namespace elide::obographs
