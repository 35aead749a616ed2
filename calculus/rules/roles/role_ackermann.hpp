/// The Ackermann rule for roles (Zhao and Schmidt, IJCAR 2018): r takes the largest value that its bounds allow.
///
/// Under the bounds r ⊑ Sᵢ and Eₖ ⊔ ∀r.Fₖ, that value relates x to y when S, the conjunction of the Sᵢ, does and for
/// each k, x is in Eₖ or y is in Fₖ. So, in the clauses where r is positive:
///
///      t ⊑ r    becomes    t ⊑ Sᵢ  and  Eₖ ⊔ ∀t.Fₖ
///      ∃r.D     becomes    the conjunction, over all sets K, of  ⊔{Eₖ : k ∈ K} ⊔ ∃S.(D ⊓ ⊓{Fₖ : k ∈ K})
///
/// Exact. The sets K are what explodes. Conditions with the same E or the same F are merged, a condition that the
/// context decides is not branched on, and the branching is counted before anything is built.
#pragma once

#include <variant>

#include "calculus/rules/roles/role_rewriting.hpp"
#include "calculus/state/obstacle.hpp"

namespace elide {

/// The conclusions, if they are no larger than `room`. The premises must have left the clause set: it is consulted to
/// decide conditions, and only clauses that stay may justify leaving something out.
std::variant<std::vector<ClauseId>, Obstacle> role_ackermann(Workspace& workspace, const RoleForm& form, Size room);

}  // namespace elide
