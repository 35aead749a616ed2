/// The generalised Ackermann lemma (Nonnengart and Szałas; Zhao and Schmidt, DL 2016), for several pivots at once.
///
///      N    F₁ ⊑ P₁  …  Fₙ ⊑ Pₙ
///     ───────────────────────────    no ¬Pⱼ occurs in an Fᵢ, and no Pⱼ in N
///           N[P₁/X₁ … Pₙ/Xₙ]         X₁ … Xₙ is the least solution of Xᵢ ≡ Fᵢ[P₁/X₁ … Pₙ/Xₙ]
///
/// Exact. The Fᵢ are monotone, so by Knaster and Tarski there is a least solution, which lies below any pivots that
/// satisfy the bounds. N stays true as pivots shrink. For the pivot A that is μX.F, and for ¬A it is ¬νX.¬F.
///
/// Read upwards, the rule says that a helper class with the bounds can stand for each Xᵢ. That is how the result is
/// kept, so it is no larger for cycles that meet.
///
/// A clause is brought into this form by clausifying and surfacing along the path to each pivot. So the path may lead
/// through ⊓, ⊔ and ∀ only, and no two operands of a ⊔ may hold pivots. The clause then says what its bounds say,
/// together with itself with ⊤ for the pivots.
#pragma once

#include <map>

#include "calculus/state/workspace.hpp"

namespace elide {

/// `condition` ⊑ `literal`.
struct PivotBound {
  Concept literal;
  Concept condition;
  bool is_surfaced;
};

/// The bounds that a clause of that shape gives to the pivots, which are given as literals.
std::vector<PivotBound> bounds_in(Workspace& workspace, Concept body, const IdSet<Concept>& pivots);

/// `variable` ⊑ `body` if its pivot was negative, and `body` ⊑ `variable` if it was positive.
struct FixpointBound {
  Symbol variable;
  Concept body;
  ClauseId line;
};

/// Takes the step, for pivots from choose_pivots(). `variables` has a new class for the name of each. The bounds are
/// returned and do not enter the clause set, so that no simplification can give a variable the other polarity.
std::vector<FixpointBound> bind_by_fixpoints(Workspace& workspace, std::span<const Pivot> pivots,
                                             const std::map<Symbol, Symbol>& variables);

}  // namespace elide
