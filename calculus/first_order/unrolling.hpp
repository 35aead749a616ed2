/// Cycles that close after a few turns. Put ⊥ for the pivot in its bound, then that in the bound, and so on. Each value
/// V that comes up gives a sufficient condition, and the prover may show that it is necessary too.
///
///       ∃p A
///     ────────    A implies A[p/V]
///      A[p/V]
///
/// With no turn at all, this purifies a predicate on a cycle that nothing enters.
#pragma once

#include "calculus/first_order/ackermann.hpp"

namespace elide::fo {

struct Unrolled {
  Formula value;     ///< Over the parameters.
  Formula instance;  ///< A[p/V].
  bool is_necessary = false;
};

/// The values that were tried, of which only the last can be necessary. `context` is known to hold.
std::vector<Unrolled> unroll(Engine& engine, Formula formula, std::span<const Separation> separations,
                             const TermList& parameters, FormulaList context, Budget& budget);

}  // namespace elide::fo
