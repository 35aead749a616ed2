/// SCAN (Gabbay and Ohlbach, KR 1992): resolves on the predicate until nothing new comes, and keeps the clauses
/// without it. Terms that do not unify may still be equal, so the conclusions have constraints.
///
///      p(s̄) ∨ C      ¬p(t̄) ∨ D            p(s̄) ∨ p(t̄) ∨ C
///     ─────────────────────────          ──────────────────
///          s̄ ≠ t̄ ∨ C ∨ D                  s̄ ≠ t̄ ∨ p(s̄) ∨ C
///
/// One premise must have the predicate in the sign of the pivot only, and in the other one literal is selected. That
/// loses nothing (Bachmair, Ganzinger and Waldmann, AAECC 5, 1994): over any model of the clauses that are kept, the
/// others are a saturated set of propositional clauses without the empty one. So the rule is exact, if it ends and if
/// the Skolem functions can be taken out again.
#pragma once

#include "calculus/first_order/engine.hpp"

namespace elide::fo {

/// The context lacks the predicate, is known to hold, and serves to subsume. The working is appended to `moves`, unless
/// that is null.
std::optional<Formula> resolve_away(Engine& engine, Formula formula, Pivot pivot, std::span<const Formula> context,
                                    std::vector<Move>* moves);

}  // namespace elide::fo
