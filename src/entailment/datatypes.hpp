/// Which data values there are in an intersection of data ranges. It is never wrong, and often does not know.
///
/// "Yes" comes from finding the values among those that the ranges mention and their neighbours. "No" comes from an
/// enumeration, from datatypes that OWL 2 makes disjoint, or from a range of numbers that is too small.
#pragma once

#include <map>

#include "calculus/logic/expressions.hpp"
#include "calculus/logic/terms.hpp"
#include "calculus/reasoner/answer.hpp"

namespace elide {

class Datatypes {
 public:
  Datatypes(const Expressions& expressions, const Terms& terms) : expressions_(expressions), terms_(terms) {}

  /// Takes note of a DatatypeDefinition. False if the datatype cannot be defined, or has been.
  bool define(Expr axiom);

  /// The ranges are ⊤, or `Data` terms and their negations.
  [[nodiscard]] Answer has_values(std::span<const Concept> ranges, std::uint32_t count) const;

 private:
  const Expressions& expressions_;
  const Terms& terms_;
  std::map<Expr, Expr> definitions_;
};

}  // namespace elide
