/// Unrolls a cycle until it provably closes: Ackermann's lemma with a fixpoint (Nonnengart and Szałas, 1999), used
/// when the fixpoint is reached after a few turns.
///
/// The bounds force P to hold V₀. Put V₀ for P in the cyclic bounds and they force V₁, and so on.
///
///         N
///     ─────────    N implies that Vₖ, put for P, satisfies each cyclic bound and each clause that is not reduced
///      N[P/Vₖ]
///
/// Exact: Vₖ ⊑ P in every model, so the clauses with only ¬P stay true as well. This removes cycles that a domain or
/// range implies, cycles that are tautologies, and cycles through ∇. If the cyclic bounds are ∃R.P ⊑ P,
/// and one of their roles is transitive and includes the others, then V₀ ⊔ ∃R.V₀ is known to close without a search.
#pragma once

#include <optional>

#include "calculus/rules/semantic/instantiation.hpp"
#include "calculus/rules/semantic/reduced_form.hpp"

namespace elide {

/// The form must have no new individuals, and its premises must be in the clause set. A quick attempt makes no turn.
std::optional<Instantiation> unroll(Workspace& workspace, const ReducedForm& form, SearchMode mode);

/// R, if the clause is ∃R.P ⊑ P for the pivot P; otherwise none.
Role closure_role(Terms& terms, Concept body, Pivot pivot);

}  // namespace elide
