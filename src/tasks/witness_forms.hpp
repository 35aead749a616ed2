/// The forms that make a witness of a difference easy to read.
#pragma once

#include <map>

#include "calculus/logic/expressions.hpp"

namespace elide {

/// In the order in which a reader wants them.
enum class WitnessForm : std::uint8_t {
  Hierarchy,  ///< An inclusion or equivalence of names.
  Link,       ///< `A ⊑ ∃r.B`.
  Other,
};

WitnessForm form_of_witness(const Expressions& expressions, Expr axiom);

/// Puts the name that an ontology has for the inverse of a role in the place of `r⁻`.
class InverseNames {
 public:
  /// The axioms are InverseObjectProperties, each of two names.
  InverseNames(Expressions& expressions, std::span<const Expr> axioms);

  /// `used` gains the axioms that make the result equivalent to `axiom`.
  Expr renamed(Expr axiom, std::vector<Expr>& used);

 private:
  struct Inverse {
    Expr name;
    Expr axiom;
  };

  Expr with_names(Expr expr, std::vector<Expr>& used);

  Expressions& expressions_;
  std::map<Expr, Inverse> inverses_;
};

}  // namespace elide
