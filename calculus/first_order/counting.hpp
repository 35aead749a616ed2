/// Other ways to say that a property has few exceptions, as Behmann uses them for monadic formulas with equality
/// (Mathematische Annalen 86, 1922). Both are equivalences.
///
///                  ∀y (y = t ∨ A(y))                            ∀y₀…∀yₙ (some yᵢ = yⱼ ∨ A(y₀) ∨ … ∨ A(yₙ))
///     ──────────────────────────────────────────────          ─────────────────────────────────────────────
///      ∀y∀z (y = z ∨ A(y) ∨ A(z)) ∧ (∀y A(y) ∨ ¬A(t))           ∃z₁…∃zₙ ∀y (y = z₁ ∨ … ∨ y = zₙ ∨ A(y))
///
/// The first, under a negation, frees an ∃ from the variables of t. The second leaves one occurrence of A for many.
#pragma once

#include "calculus/first_order/engine.hpp"

namespace elide::fo {

/// The first rule, for ∀y of a disjunction in which y is the only variable of A, and A holds the predicate. t must have
/// a variable that passes the test.
std::optional<Formula> count_exception(Formulas& formulas, Term own, Formula clause, Symbol predicate,
                                       const std::function<bool(Term)>& is_outer);

/// The second rule, for ∀ȳ of a disjunction in which A holds the predicate.
std::optional<Formula> name_exceptions(Formulas& formulas, std::span<const Term> variables, Formula clause,
                                       Symbol predicate);

}  // namespace elide::fo
