/// Names and axioms as messages show them: abbreviated, with the label beside an opaque id.
#pragma once

#include <deque>

#include "grammar/dl/notation.hpp"
#include "src/names/labels.hpp"

namespace elide {

class Spelling {
 public:
  Spelling(const Ontology& ontology, const Labels& labels);
  Spelling(const Spelling&) = delete;
  Spelling& operator=(const Spelling&) = delete;
  ~Spelling() = default;

  /// All give one line with no control character.
  std::string name(Symbol symbol);
  std::string id(Symbol symbol);  ///< Without the label.
  std::string names(std::span<const Symbol> symbols, std::string_view separator = ", ");
  std::string expression(Expr expr);

  /// The logical axioms, in the order in which they are written.
  std::vector<std::string> axioms(const Ontology& ontology);

  /// With ⊕ after each positive occurrence of one of the names, and ⊖ after each negative one.
  std::string marked(Expr expr, std::span<const Symbol> pivots);

  /// In functional syntax, with its annotations.
  std::string statement(Expr expr);

 private:
  void note_signs(Expr expr, bool positive, bool negative);

  const Expressions& expressions_;
  std::span<const Symbol> pivots_;
  std::deque<std::string_view> signs_;  ///< Of the occurrences that are still to be written.
  bool shows_labels_ = true;
  Output buffer_;
  dl::Notation notation_;
};

}  // namespace elide
