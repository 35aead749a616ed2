/// A predicate with one polarity is true everywhere, or false everywhere.
///
///      ∃p A
///     ───────    p only positive in A; ⊥ if it is only negative
///     A[p/⊤]
#pragma once

#include "calculus/first_order/engine.hpp"

namespace elide::fo {

/// The body of the value to put for the predicate.
inline std::optional<Formula> pure_value(const Formulas& formulas, Formula formula, Symbol predicate) {
  const Signs signs = formulas.signs(formula, predicate);
  if (signs.both()) return std::nullopt;
  return truth(signs.positive);
}

}  // namespace elide::fo
