/// Names and axioms as messages show them: abbreviated, with the label beside an opaque id.
#pragma once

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
  std::string names(std::span<const Symbol> symbols, std::string_view separator = ", ");
  std::string expression(Expr expr);

  /// In functional syntax, with its annotations.
  std::string statement(Expr expr);

 private:
  Output buffer_;
  dl::Notation notation_;
};

}  // namespace elide
