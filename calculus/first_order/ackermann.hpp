/// Ackermann's lemma (Mathematische Annalen 110, 1935), as DLS uses it (Doherty, Łukaszewicz and Szałas, Journal of
/// Automated Reasoning 18, 1997): the least value that the predicate can have is the best.
///
///      ∃p (∀x̄ (B → p(x̄)) ∧ A)
///     ─────────────────────────    p not in B, and only negative in A
///             A[p/B]
///
/// With a negative pivot, read ¬p for p. An atom p(t̄) is ∀x̄ (x̄ = t̄ → p(x̄)), and the bounds of conjuncts add up. So the
/// form is reached without clauses, as long as the pivot is under no ∃ and in only one operand of each ∨.
#pragma once

#include "calculus/first_order/engine.hpp"

namespace elide::fo {

/// The formula is equivalent to: the pivot holds wherever `bound` does, and `rest`.
struct Separation {
  Pivot pivot;
  Formula bound;  ///< Over the parameters. If it holds the predicate, then in the sign of the pivot.
  Formula rest;
  bool is_whole;   ///< The pivot is not in the rest.
  bool is_cyclic;  ///< It is in the bound.

  /// The value of the predicate with which the pivot holds just where the bound does.
  [[nodiscard]] Formula value() const { return with_sign(pivot.positive, bound); }
  [[nodiscard]] bool fits_the_lemma() const { return is_whole && !is_cyclic; }
};

Separation separate(Engine& engine, Formula formula, Pivot pivot, std::span<const Term> parameters);

}  // namespace elide::fo
