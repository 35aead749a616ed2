/// Turns Skolem functions back into quantifiers (McCune, Information Processing Letters 29, 1988).
///
///      ∃f ∀x A(x, f(x))
///     ──────────────────    f has the argument x everywhere
///        ∀x ∃y A(x,y)
///
/// Functions that share a clause must share an argument in it. That argument becomes one variable of all clauses, with
/// an equation where it was another term, and is taken from the functions. A function without arguments is a variable.
/// It fails on f(x) beside f(y), and on a Henkin prefix.
#pragma once

#include "calculus/first_order/skolemization.hpp"

namespace elide::fo {

/// Equivalent to: there are such functions that the clauses hold.
std::optional<Formula> unskolemize(Engine& engine, const std::vector<Literals>& clauses,
                                   std::span<const Symbol> functions);

}  // namespace elide::fo
