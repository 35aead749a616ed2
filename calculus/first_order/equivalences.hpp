/// Joins an implication and its converse, which the other rules take apart.
///
///      ∀x̄ (A₁ ∧ … ∧ Aₙ → H)     ∀x̄ (H → A₁)   …   ∀x̄ (H → Aₙ)
///     ──────────────────────────────────────────────────────────    H is a literal with all of x̄
///                     ∀x̄ (H ↔ A₁ ∧ … ∧ Aₙ)
#pragma once

#include "calculus/first_order/engine.hpp"

namespace elide::fo {

struct Equivalence {
  Formula formula;
  FormulaList converses;  ///< The other premises.
};

/// `is_stated` says whether a sentence can serve as a converse.
std::optional<Equivalence> with_converses(Engine& engine, Formula implication,
                                          const std::function<bool(Formula)>& is_stated);

}  // namespace elide::fo
