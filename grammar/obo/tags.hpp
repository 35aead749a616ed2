/// The tags of the OBO format that stand for annotation properties, and what their values look like.
#pragma once

#include <string>

#include "calculus/logic/expressions.hpp"

namespace elide::obo {

enum class Form : std::uint8_t {
  Free,       ///< Text up to the end of the line.
  Word,       ///< Text with no space, mostly an id.
  Quoted,     ///< Text in quotes, and a list of xrefs.
  Synonym,    ///< The same, with a scope and a type in between.
  Xref,       ///< An id and its description.
  Reference,  ///< An id that is read as an IRI.
  Flag,       ///< `true` or `false`.
  Denial,     ///< `false`, where `true` would be a logical axiom.
};

struct Tag {
  std::string_view name;
  Form form;
  bool is_single = false;    ///< A stanza may have it once.
  std::string_view scope{};  ///< Of a synonym.

  [[nodiscard]] bool has_xref_list() const { return form == Form::Quoted || form == Form::Synonym; }
  [[nodiscard]] bool takes_text() const { return form <= Form::Xref; }
};

/// The IRI of the annotation property that a tag or a qualifier with no prefix stands for.
std::string property_of_tag(std::string_view tag);

/// The name of that kind for a property. Empty if there is none.
std::string_view tag_of_property(std::string_view iri);

/// Is it part of a logical axiom, and no annotation?
bool is_shaping_qualifier(std::string_view name);

/// The vocabulary of the mapping, in one ontology's expressions.
class Tags {
 public:
  explicit Tags(Expressions& expressions);

  /// The tag of a stanza for an annotation property, or null.
  [[nodiscard]] const Tag* of(Expr property) const { return tags_.get(property); }

  Expr label, comment, definition, related_synonym, xref, subset, synonym_type, scope, id, shorthand, alt_id,
      name_space, deprecated, replaced_by, obsolescence_reason, is_metadata, is_class_level, subset_property,
      synonym_type_property;
  Expr yes, no;  ///< The literals of xsd:boolean.

 private:
  SparseIdVector<Expr, const Tag*> tags_;
};

/// A literal with neither a datatype nor a language.
inline bool is_plain_text(const Expressions& expressions, Expr value) {
  return expressions.construct(value) == Construct::Literal && expressions.children(value).size() == 1;
}

/// Which of several values is shown: 0 for one in no language, 1 for one in English, and 2 for any other.
unsigned language_rank(const Expressions& expressions, Expr value);

/// The text of a literal, or an IRI.
inline std::string_view text_of_value(const Expressions& expressions, Expr value) {
  return expressions.text(expressions.construct(value) == Construct::Literal ? expressions.children(value)[0] : value);
}

}  // namespace elide::obo
