/// Axioms as Protégé shows them: in Manchester syntax, with labels for names.
#pragma once

#include "grammar/manchester/notation.hpp"
#include "src/names/spelling.hpp"

namespace elide {

class Sentences {
 public:
  Sentences(const Ontology& ontology, const Labels& labels);
  Sentences(const Sentences&) = delete;
  Sentences& operator=(const Sentences&) = delete;
  ~Sentences() = default;

  /// One line, with no control character.
  std::string axiom(Expr expr);

  /// The class, property or individual that the axiom is about, or none.
  [[nodiscard]] Symbol subject(Expr expr) const;

  /// The label, with the id beside it.
  std::string heading(Symbol name) { return spelling_.name(name); }

  /// The two apart. A name with no label has its id for one.
  std::string label(Symbol name);
  std::string id(Symbol name) { return spelling_.id(name); }

 private:
  void write_name(Text iri);

  const Expressions& expressions_;
  const Labels& labels_;
  Spelling spelling_;
  IdVector<Text, std::string> names_;
  Output buffer_;
  manchester::Notation notation_;
};

}  // namespace elide
