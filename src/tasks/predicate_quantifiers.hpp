/// Second-order quantifiers inside a formula, and circumscription, which is one.
#pragma once

#include "grammar/formulas/problem.hpp"
#include "src/driver/formula_job.hpp"

namespace elide::fo {

/// Eliminates the bound predicates, the innermost first; ∀p A is ¬∃p ¬A. One that cannot go stays bound, and is
/// reported.
std::vector<Statement> without_predicate_quantifiers(Run& run, std::vector<Statement> statements);

/// That no model of the axioms with the same fixed predicates has smaller minimized ones (McCarthy, Artificial
/// Intelligence 28, 1986): ¬∃p′∃z′ (T[p′,z′] ∧ p′ ⊆ p ∧ p′ ≠ p).
Formula minimality(Formulas& formulas, std::span<const Statement> axioms, const Circumscription& circumscription);

}  // namespace elide::fo
