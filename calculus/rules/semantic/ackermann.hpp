/// The Ackermann rule (Zhao and Schmidt, ISWC 2015, Fig. 2): the pivot takes the least value that its bounds allow.
///
///      N    C₁ ⊔ P  …  Cₙ ⊔ P
///     ────────────────────────    the name is in no Cᵢ, and only ¬P occurs in N
///       N[P/¬C₁ ⊔ … ⊔ ¬Cₙ]
///
/// Exact. It needs polarity alone, so N may have cardinalities and data restrictions.
#pragma once

#include <optional>

#include "calculus/rules/semantic/instantiation.hpp"
#include "calculus/rules/semantic/reduced_form.hpp"

namespace elide {

std::optional<Instantiation> ackermann(Workspace& workspace, const ReducedForm& form);

/// ¬C₁ ⊔ … ⊔ ¬Cₙ for the clauses Cᵢ ⊔ P.
Concept least_value(Workspace& workspace, std::span<const ClauseId> bounds, Pivot pivot);

}  // namespace elide
