/// A small prover for side conditions: resolution with selection, factoring and paramodulation (Bachmair and Ganzinger,
/// Handbook of Automated Reasoning, 2001). It is sound, and does not try to be complete.
#pragma once

#include "calculus/first_order/engine.hpp"

namespace elide::fo {

/// "Proved" or "don't know", within so much work beyond reading the formulas. The work is charged to `budget`, and
/// nothing is tried once that is spent. All free variables must be fresh, and count as constants.
bool follows(Engine& engine, std::span<const Formula> premises, Formula goal, std::int64_t work, Budget& budget);

}  // namespace elide::fo
