/// Condensing (Zhao and Schmidt, ISWC 2015, Fig. 5): a path that goes out and comes back can end where it began.
///
/// With π = ∀σ₁.∀σ₁⁻ … ∀σₙ.∀σₙ⁻, for role sequences σᵢ:
///
///      C ⊔ D ⊔ π.C                               C ⊔ π.(C ⊔ D)
///     ───────────────  each σᵢ begins σ₁        ───────────────  each σᵢ begins σₙ
///      C ⊔ D ⊔ ∀σ₁.⊥                             C ⊔ D ⊔ ∀σₙ.⊥
///
/// Exact, but only for a whole clause: the paper lets it rewrite subexpressions, which is unsound. The paper also
/// puts D under π in the first rule. That fails when σₙ is shorter than σ₁, because the end of the path then need not
/// have a σ₁-path of its own. So here the first rule is the mirror image of the second.
#pragma once

#include <optional>

#include "calculus/logic/clause.hpp"
#include "calculus/state/tuning.hpp"

namespace elide {

std::optional<Concept> condense(Terms& terms, Concept body, const Tuning& tuning);

}  // namespace elide
