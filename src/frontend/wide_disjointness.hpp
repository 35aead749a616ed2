/// Takes the names to forget out of very wide disjointness axioms before the calculus begins. It would rewrite such an
/// axiom once for each of them.
///
///      disjoint A, C₁ … Cₙ    B₁ ⊑ A … Bₖ ⊑ A
///     ──────────────────────────────────────────    A is plain, and the Bᵢ are all the kept classes below it
///        disjoint B₁ ⊔ … ⊔ Bₖ, C₁ … Cₙ
///
/// A name is plain if it stands only on the left of ⊑, as a member of a disjointness, or above a name that is plain or
/// kept. In any model a plain name can be shrunk to the union of the kept classes below it. So that union can stand
/// for it in a disjointness, and the result is exact.
#pragma once

#include <map>
#include <optional>

#include "calculus/logic/ontology.hpp"
#include "calculus/state/tuning.hpp"

namespace elide {

class WideDisjointness {
 public:
  /// Rewrites each wide axiom whose names to forget are all plain. In EL no union may come in.
  WideDisjointness(Ontology& ontology, std::span<const Symbol> names, bool allows_unions, const Tuning& tuning);

  /// A name that is left must keep its meaning, so it goes back into its axioms: itself, or its helper.
  void restore(const std::map<Symbol, Symbol>& stays);

  /// Each axiom that was rewritten, and what stands for it, which may be none.
  [[nodiscard]] const std::vector<std::pair<Expr, Expr>>& rewritten() const { return rewritten_; }

 private:
  void find_plain_names();
  [[nodiscard]] std::optional<std::vector<Expr>> members(Expr axiom, const std::map<Symbol, Symbol>& left) const;

  Ontology& ontology_;
  Expressions& expressions_ = ontology_.expressions;
  IdSet<Symbol> to_forget_;
  bool allows_unions_;
  IdSet<Symbol> entangled_;
  IdVector<Symbol, std::vector<Symbol>> below_;
  std::vector<std::pair<Expr, Expr>> rewritten_;
};

}  // namespace elide
