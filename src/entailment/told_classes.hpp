/// What some axioms tell outright about named classes: the conjuncts of their superclasses and definitions.
#pragma once

#include "calculus/logic/expressions.hpp"
#include "calculus/logic/id_map.hpp"

namespace elide {

class ToldClasses {
 public:
  ToldClasses(const Expressions& expressions, std::span<const Expr> axioms);

  /// The classes themselves, and all that told inclusions lead to.
  [[nodiscard]] std::vector<Symbol> above(std::vector<Symbol> classes) const;
  [[nodiscard]] std::vector<Symbol> below(std::vector<Symbol> classes) const;

  /// The role and the filler of each ∃r.B that is told of the class or of one above it.
  [[nodiscard]] std::vector<std::pair<Symbol, Symbol>> existentials(Symbol name) const;

 private:
  void include(const Expressions& expressions, Expr super, Symbol sub);

  IdMap<Symbol, std::vector<Symbol>> parents_;
  IdMap<Symbol, std::vector<Symbol>> children_;
  IdMap<Symbol, std::vector<std::pair<Symbol, Symbol>>> existentials_;
};

}  // namespace elide
