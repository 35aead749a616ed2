#include "grammar/obo/tags.hpp"

#include "grammar/text/utf8.hpp"

namespace elide::obo {
namespace {

struct Known {
  std::string_view tag;
  std::string_view space;
  std::string_view local;
};

using vocabulary::obo_in_owl;

/// Any other tag is a name in the oboInOwl namespace.
constexpr std::array known_tags{
    Known{"name", vocabulary::rdfs, "label"},
    Known{"comment", vocabulary::rdfs, "comment"},
    Known{"remark", vocabulary::rdfs, "comment"},
    Known{"is_obsolete", vocabulary::owl, "deprecated"},
    Known{"def", vocabulary::obo, "IAO_0000115"},
    Known{"replaced_by", vocabulary::obo, "IAO_0100001"},
    Known{"obsolescence_reason", vocabulary::obo, "IAO_0000231"},
    Known{"expand_expression_to", vocabulary::obo, "IAO_0000424"},
    Known{"expand_assertion_to", vocabulary::obo, "IAO_0000425"},
    Known{"is_anti_symmetric", vocabulary::obo, "IAO_0000427"},
    Known{"alt_id", obo_in_owl, "hasAlternativeId"},
    Known{"namespace", obo_in_owl, "hasOBONamespace"},
    Known{"subset", obo_in_owl, "inSubset"},
    Known{"use_term", obo_in_owl, "consider"},
    Known{"xref", obo_in_owl, "hasDbXref"},
    Known{"format-version", obo_in_owl, "hasOBOFormatVersion"},
    Known{"namespace-id-rule", obo_in_owl, "NamespaceIdRule"},
    Known{"exact_synonym", obo_in_owl, "hasExactSynonym"},
    Known{"narrow_synonym", obo_in_owl, "hasNarrowSynonym"},
    Known{"broad_synonym", obo_in_owl, "hasBroadSynonym"},
    Known{"related_synonym", obo_in_owl, "hasRelatedSynonym"},
};

constexpr std::array<std::string_view, 7> shaping_qualifiers{
    "cardinality", "minCardinality", "maxCardinality", "all_some", "all_only", "gci_relation", "gci_filler"};

constexpr std::array stanza_tags{
    Tag{"is_anonymous", Form::Flag, true},
    Tag{"name", Form::Free, true},
    Tag{"namespace", Form::Word},
    Tag{"alt_id", Form::Word},
    Tag{"def", Form::Quoted, true},
    Tag{"comment", Form::Free, true},
    Tag{"subset", Form::Reference},
    Tag{"exact_synonym", Form::Synonym, false, "EXACT"},
    Tag{"narrow_synonym", Form::Synonym, false, "NARROW"},
    Tag{"broad_synonym", Form::Synonym, false, "BROAD"},
    Tag{"related_synonym", Form::Synonym, false, "RELATED"},
    Tag{"xref", Form::Xref},
    Tag{"builtin", Form::Flag, true},
    Tag{"is_anti_symmetric", Form::Flag, true},
    Tag{"is_cyclic", Form::Flag, true},
    Tag{"is_reflexive", Form::Denial, true},
    Tag{"is_symmetric", Form::Denial, true},
    Tag{"is_asymmetric", Form::Denial, true},
    Tag{"is_transitive", Form::Denial, true},
    Tag{"is_functional", Form::Denial, true},
    Tag{"is_inverse_functional", Form::Denial, true},
    Tag{"disjoint_over", Form::Reference},
    Tag{"is_obsolete", Form::Flag, true},
    Tag{"replaced_by", Form::Word},
    Tag{"consider", Form::Word},
    Tag{"created_by", Form::Free, true},
    Tag{"creation_date", Form::Word, true},
    Tag{"expand_assertion_to", Form::Quoted},
    Tag{"expand_expression_to", Form::Quoted},
    Tag{"is_metadata_tag", Form::Flag, true},
    Tag{"is_class_level", Form::Flag, true},
};

}  // namespace

std::string property_of_tag(std::string_view tag) {
  const auto* found = std::ranges::find(known_tags, tag, &Known::tag);
  const Known known = found != known_tags.end() ? *found : Known{tag, obo_in_owl, tag};
  return std::string(known.space).append(known.local);
}

std::string_view tag_of_property(std::string_view iri) {
  for (const Known& known : known_tags) {
    if (known.tag != "use_term" && vocabulary::is(iri, known.space, known.local)) return known.tag;
  }
  if (!iri.starts_with(obo_in_owl)) return {};
  const std::string_view local = iri.substr(obo_in_owl.size());
  const bool is_name = !local.empty() && is_letter(local.front()) && std::ranges::all_of(local, is_language_letter);
  return is_name && std::ranges::find(known_tags, local, &Known::tag) == known_tags.end() ? local : "";
}

bool is_shaping_qualifier(std::string_view name) { return has(shaping_qualifiers, name); }

unsigned language_rank(const Expressions& expressions, Expr value) {
  const std::span<const Expr> parts = expressions.children(value);
  if (parts.empty() || expressions.construct(parts.back()) != Construct::LanguageTag) return 0;
  const std::string language = lowered(expressions.text(parts.back()));
  return language == "en" || language.starts_with("en-") ? 1 : 2;
}

Tags::Tags(Expressions& expressions) {
  const auto property = [&](std::string_view tag) {
    return expressions.entity(EntityKind::AnnotationProperty, property_of_tag(tag));
  };
  for (const Tag& tag : stanza_tags) tags_[property(tag.name)] = &tag;
  label = property("name");
  comment = property("comment");
  definition = property("def");
  related_synonym = property("related_synonym");
  xref = property("xref");
  subset = property("subset");
  synonym_type = property("hasSynonymType");
  scope = property("hasScope");
  id = property("id");
  shorthand = property("shorthand");
  alt_id = property("alt_id");
  name_space = property("namespace");
  deprecated = property("is_obsolete");
  replaced_by = property("replaced_by");
  obsolescence_reason = property("obsolescence_reason");
  is_metadata = property("is_metadata_tag");
  is_class_level = property("is_class_level");
  subset_property = property("SubsetProperty");
  synonym_type_property = property("SynonymTypeProperty");
  const Expr boolean = expressions.entity(EntityKind::Datatype, std::string(vocabulary::xsd) + "boolean");
  yes = expressions.literal("true", boolean);
  no = expressions.literal("false", boolean);
}

}  // namespace elide::obo
