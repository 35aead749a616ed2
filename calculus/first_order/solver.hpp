/// Finds a formula without the predicate that is equivalent to ∃p A, by trying the rules from the cheapest on.
///
/// Purity, definitions and Ackermann's lemma come first, on the formula as it is, since Skolemizing first loses easy
/// cases. Then come the rules that lead to simpler problems of the same kind, and last resolution and unrolling. A case
/// that no rule solves is dropped if it provably implies the result of the others.
#pragma once

#include "calculus/first_order/engine.hpp"

namespace elide::fo {

struct SolverOptions {
  bool is_thorough = true;     ///< May it multiply out, split, resolve and prove?
  bool second_choice = false;  ///< If Ackermann's lemma fits both polarities, take the one with the larger result.
  bool with_fixpoints = false;
  bool with_witness = false;
  bool with_moves = false;
  std::int64_t search_work = 0;  ///< For the proofs and saturations together.
};

struct Solved {
  Formula result;
  Rule rule;
  std::optional<Lambda> witness;  ///< The result implies the formula with this value for the predicate.
  std::vector<Move> moves;
};

/// The context lacks the predicate, and the result is equivalent only where it holds. All free variables must be fresh.
/// Throws Abandon if the predicate cannot go.
Solved solve(Engine& engine, Formula formula, Symbol predicate, FormulaList context, const SolverOptions& options);

}  // namespace elide::fo
