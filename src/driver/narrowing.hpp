/// Takes the names to forget out of very wide disjointness axioms before the calculus begins. It would rewrite such an
/// axiom once for each of them.
///
/// A name is plain if it stands only on the left of ⊑, as a member of a disjointness, or above a name that is plain or
/// kept. In any model a plain name can be shrunk to the union of the kept classes below it. So that union can stand
/// for it in a disjointness, and the result is exact.
#pragma once

#include <map>

#include "src/driver/forget.hpp"

namespace elide {

class Narrowing {
 public:
  /// Rewrites each wide axiom whose names to forget are all plain. In EL no union may come in.
  Narrowing(Ontology& ontology, std::span<const Symbol> names, bool allows_unions);

  /// A name that is left must keep its meaning, so it goes back into its axioms.
  void restore(std::span<const LeftName> left);

 private:
  void survey();
  [[nodiscard]] std::optional<std::vector<Expr>> members(Expr axiom, const std::map<Symbol, Symbol>& left) const;

  Ontology& ontology_;
  Expressions& expressions_ = ontology_.expressions;
  IdSet<Symbol> doomed_;
  bool allows_unions_;
  IdSet<Symbol> entangled_;
  IdVector<Symbol, std::vector<Symbol>> below_;
  std::vector<std::pair<Expr, Expr>> rewritten_;  ///< The axiom, and what stands for it, which may be none.
};

}  // namespace elide
