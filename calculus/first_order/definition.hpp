/// A defined predicate is replaced by its definition.
///
///      ∃p (∀x̄ (p(x̄) ↔ D) ∧ A)
///     ─────────────────────────    p not in D; x̄ are distinct variables
///             A[p/D]
#pragma once

#include "calculus/first_order/engine.hpp"

namespace elide::fo {

/// The smallest definition among the conjuncts, as a formula over the parameters.
std::optional<Formula> defined_value(Engine& engine, Formula formula, Symbol predicate,
                                     std::span<const Term> parameters);

}  // namespace elide::fo
