/// The lines of an OBO file that say nothing about models, as annotations (OBO 1.4, sections 5.6 to 5.8).
#pragma once

#include "grammar/obo/identifiers.hpp"

namespace elide::obo {

class Annotations {
 public:
  Annotations(const Source& source, Expressions& expressions, Identifiers& ids)
      : source_(source), expressions_(expressions), ids_(ids) {}

  /// The annotation property of a tag.
  Expr property(std::string_view tag);

  Expr text(std::string_view escaped) { return expressions_.literal(unescaped(escaped, buffer_)); }
  Expr truth(std::string_view word);
  Expr reference(std::string_view id) { return expressions_.leaf(Construct::Iri, ids_.iri(id)); }

  /// Passes over those that shape a logical axiom.
  void add_qualifiers(std::span<const Qualifier> qualifiers, std::vector<Expr>& out);

  /// The annotation that a line makes, with its own annotations; an assertion if there is a subject.
  Expr statement(const Line& line, Expr subject = none<Expr>);

  /// The property of the synonyms with a scope such as EXACT, or none.
  Expr synonym_property(std::string_view scope);

 private:
  std::pair<Expr, Expr> property_and_value(const Line& line);
  std::pair<Expr, Expr> synonym(const Line& line, ValueReader& value);
  std::pair<Expr, Expr> property_value(ValueReader& value);
  void add_xrefs(ValueReader& value);

  const Source& source_;
  Expressions& expressions_;
  Identifiers& ids_;
  std::map<std::string_view, Expr> properties_;
  std::vector<Expr> parts_;
  std::string buffer_;
};

}  // namespace elide::obo
