/// What is left of an axiom in a line of an OBO file, where text has no language and a qualifier is only text.
///
/// A term labelled "cell"@en should still have a name. So the writer gives the flat form a line, and puts the axiom
/// itself into `owl-axioms`. The reader then takes the line for a stand-in, and drops it.
#pragma once

#include "grammar/obo/tags.hpp"

namespace elide::obo {

class Flattener {
 public:
  Flattener(Expressions& expressions, const Tags& tags) : expressions_(expressions), tags_(tags) {}

  /// Of an axiom or an annotation of the ontology. It differs only in annotations and their values.
  Expr operator()(Expr statement);

 private:
  Expr as_text(Expr value);
  Expr flat_value(const Tag* tag, Expr value);
  Expr flat_qualifier(const Tag* tag, Expr annotation);

  Expressions& expressions_;
  const Tags& tags_;
  std::vector<Expr> parts_;
};

}  // namespace elide::obo
