/// If the atoms of each conjunct agree in one argument, the predicate can be chosen for each value of it on its own
/// (Ackermann, Mathematische Annalen 110, 1935). That lowers its arity, and at arity 0 two cases remove it.
///
///      ∃p ∀v A(v, p(v, ·))
///     ─────────────────────
///       ∀v ∃q A(v, q(·))
///
/// An argument t that is no such variable becomes one, since A(t) is ∀v (v ≠ t ∨ A(v)).
#pragma once

#include "calculus/first_order/engine.hpp"

namespace elide::fo {

struct Exchange {
  std::size_t place;  ///< Of the argument.
  Term variable;      ///< v, which is fresh.
  Symbol predicate;   ///< q.
  Formula formula;    ///< A(v, q(·)).
};

/// All free variables of the formula must be fresh.
std::optional<Exchange> exchange_quantifiers(Engine& engine, Formula formula, Symbol predicate);

}  // namespace elide::fo
