/// Entailment as unsatisfiability.
#pragma once

#include "calculus/logic/expressions.hpp"

namespace elide {

struct Counterexamples {
  /// If one of these classes can have an element, the axiom does not follow.
  std::vector<Expr> classes;

  /// And if none can, it does. That is not so for keys, rules, datatype definitions and disjoint data properties.
  bool are_all = true;

  /// Axioms about new names in the classes, which are to be added first. They say nothing of the other names.
  std::vector<Expr> definitions{};
};

Counterexamples counterexamples(Expressions& expressions, Expr axiom);

}  // namespace elide
