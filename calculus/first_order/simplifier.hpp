/// Rewrites a formula to an equivalent that is easier to read, without any search.
///
/// Each operand of a conjunction is simplified under the assumption of the others, and each of a disjunction under
/// their negations. An assumption decides a part that equals it, an assumed equation rewrites terms, and an assumed
/// clause decides a literal if its other literals are false there. The last is subsumption and subsumption resolution
/// in one. Quantifiers are made narrow, and their equations solved.
#pragma once

#include "calculus/first_order/engine.hpp"

namespace elide::fo {

/// The result is equivalent where the context holds.
Formula simplify(Engine& engine, Formula formula, std::span<const Formula> context = {});

}  // namespace elide::fo
