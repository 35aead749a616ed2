/// Moves quantifiers inward as far as they go, multiplying out what is in their way (Behmann, Mathematische Annalen 86,
/// 1922). Parts that only seemed to depend on a variable come out, and can then be split on.
///
///          ∀x (A ∨ (B ∧ C))
///     ─────────────────────────
///      ∀x (A ∨ B) ∧ ∀x (A ∨ C)
///
/// And the same for ∃. Where an equation is in the way, the rules of counting.hpp apply.
#pragma once

#include "calculus/first_order/engine.hpp"

namespace elide::fo {

/// Only the quantifiers over the predicate are moved. All free variables of the formula must be fresh.
Formula miniscope(Engine& engine, Formula formula, Symbol predicate);

}  // namespace elide::fo
