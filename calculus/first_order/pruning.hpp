/// Drops the operands that the prover shows to be redundant: a conjunct that follows from its surroundings, and a
/// disjunct that contradicts them.
#pragma once

#include "calculus/first_order/engine.hpp"

namespace elide::fo {

/// The result is equivalent to the formula wherever the context holds. All free variables must be fresh.
Formula prune(Engine& engine, Formula formula, FormulaList context, Budget& budget);

}  // namespace elide::fo
