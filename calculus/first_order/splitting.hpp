/// An existential predicate quantifier passes ∃ and goes into each disjunct, as in DLS.
///
///      ∃p (A ∧ ∃x B)           ∃p (A ∧ (B ∨ C))
///     ───────────────    ───────────────────────────
///      ∃x ∃p (A ∧ B)      ∃p (A ∧ B) ∨ ∃p (A ∧ C)
#pragma once

#include "calculus/first_order/engine.hpp"

namespace elide::fo {

/// The formula with its existential conjuncts opened, and their variables. There are none if it has no such conjunct.
Lambda open_existentials(Engine& engine, Formula formula);

/// The same for the conjuncts with several atoms of one sign, since p(a) ∨ p(b) is ∃x ((x = a ∨ x = b) ∧ p(x)). That
/// spares the cases, whose number is exponential.
Lambda open_choices(Engine& engine, Formula formula, Symbol predicate);

/// The conjuncts that are disjunctions or equivalences, the most promising first.
FormulaList splittable_conjuncts(const Formulas& formulas, Formula formula, Symbol predicate);

/// The cases for one of those. Its disjuncts without the predicate are one case, which comes first.
FormulaList split(Engine& engine, Formula formula, Formula conjunct, Symbol predicate);

/// The disjunction, with the conjuncts that all cases have put in front. Both or neither is ↔.
Formula join_cases(Formulas& formulas, FormulaList cases);

}  // namespace elide::fo
