/// What every reader is given.
#pragma once

#include "calculus/logic/ontology.hpp"
#include "grammar/text/source.hpp"

namespace elide {

struct Reading {
  const Source& source;
  Ontology& ontology;  ///< It has no axioms yet, but may have expressions.
  Warnings& warnings;

  /// Anonymous individuals belong to one document, so an imported one gets this after its label.
  std::string blank_suffix{};

  /// An anonymous individual. Its label is changed, one to one, to characters that every syntax allows.
  [[nodiscard]] Expr blank(std::string_view label) const;

  /// Fails if the nesting is beyond the limit.
  void check_depth(unsigned depth, std::size_t offset) const;
};

/// Without leading zeros.
inline std::string_view canonical_number(std::string_view digits) {
  return digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1));
}

}  // namespace elide
