/// Clausify (Zhao and Schmidt, ISWC 2015, Fig. 3): distributes a clause over a conjunction that holds the pivot.
///
///      C ⊔ (D₁ ⊓ … ⊓ Dₙ)
///     ─────────────────────    pivot in some Dᵢ
///      C ⊔ D₁  …  C ⊔ Dₙ
///
/// Exact. The conjuncts without the pivot stay together in one clause, so that C is copied no more than it must be.
#pragma once

#include "calculus/logic/clause.hpp"

namespace elide {

/// Empty if the rule does not apply.
std::vector<Concept> clausify(Terms& terms, Concept body, Pivot pivot);

}  // namespace elide
