/// Puts a quantifier round a formula in its narrowest place, and solves the equations that define its variables.
///
///     ∀x (x ≠ t ∨ A(x))      ∀x (A ∧ B)         ∀x (A ∨ B)
///     ─────────────────     ───────────        ──────────    x not in B
///           A(t)            ∀x A ∧ ∀x B        ∀x A ∨ B
///
/// And the same for ∃. Each is an equivalence.
#pragma once

#include "calculus/first_order/engine.hpp"

namespace elide::fo {

Formula quantify(Engine& engine, Form form, std::span<const Term> variables, Formula body);

}  // namespace elide::fo
