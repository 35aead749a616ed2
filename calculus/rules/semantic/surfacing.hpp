/// Surfacing (Zhao and Schmidt, ISWC 2015, Fig. 3): lifts the pivot out of universal restrictions.
///
///      C ⊔ ∀R₁…∀Rₙ.D
///     ─────────────────    pivot not in C, and in D
///      ∀Rₙ⁻…∀R₁⁻.C ⊔ D
///
/// Exact. It brings in inverse roles. A role pivot is lifted until the next restriction is on that role.
#pragma once

#include <optional>

#include "calculus/logic/clause.hpp"

namespace elide {

std::optional<Concept> surface(Terms& terms, Concept body, Pivot pivot);

/// One step of the rule, for a given universal disjunct of the clause.
Concept surface_once(Terms& terms, Concept body, Concept universal);

/// The rule in reverse: ∀r⁻.C ⊔ D becomes C ⊔ ∀r.D, for as long as that fits and is not nested too deeply.
Concept without_inverses_at_top(Terms& terms, Concept body);

}  // namespace elide
