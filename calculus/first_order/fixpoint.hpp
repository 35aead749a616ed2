/// Ackermann's lemma for a bound that holds the predicate itself (Nonnengart and Szałas, A Fixpoint Approach to
/// Second-Order Quantifier Elimination with Applications to Correspondence Theory, 1998).
///
///      ∃p (∀x̄ (B → p(x̄)) ∧ A)
///     ─────────────────────────    p only positive in B, and only negative in A
///          A[p/μp(x̄). B]
///
/// A negative pivot gives the greatest fixpoint.
#pragma once

#include "calculus/first_order/ackermann.hpp"

namespace elide::fo {

/// The value of the predicate, over the parameters.
inline Formula fixpoint_value(Engine& engine, const Separation& separation, std::span<const Term> parameters) {
  Formulas& formulas = engine.formulas;
  const auto [predicate, positive] = separation.pivot;
  const Lambda pivot{{parameters.begin(), parameters.end()}, with_sign(positive, formulas.atom(predicate, parameters))};
  const Formula body = engine.instantiate(separation.bound, predicate, pivot);
  return with_sign(positive, formulas.least(predicate, parameters, body, parameters));
}

}  // namespace elide::fo
