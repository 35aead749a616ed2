/// What the other roles see of a role that is below them, or is a link of their chains, and has edges only from its
/// existentials.
///
///             C ⊑ ∃r.D
///     ──────────────────────    the input implies ∃U.∃r.D ⊑ ∃T.F
///          ∃U.C ⊑ ∃T.F
///
/// T is a role that r takes part in, U is the beginning of one of its paths, and F is a node of the tree of ∃r.D.
///
/// Together with role abstraction (role_abstraction.hpp) it is complete for the consequences in EL, but not in ELI. The
/// model that is attached for ∃r.D is then its least one (`ModelChange::AttachTree`), and no node on
/// a path may learn more from its parent than its ranges, nor lead to it by a role name. So each node is simulated by
/// any element in its F, and these conclusions give each new edge of T such an element.
#pragma once

#include "calculus/rules/deductive/deduction.hpp"

namespace elide {

struct RolePath {
  std::vector<Role> prefix;  ///< U.
  Concept existential;       ///< ∃T.F, which may hold the name.
};

/// For one existential on the role. The premises must be in the set, and a `ReasonerScope` must be open. Throws
/// `Abandon` if a condition fails.
std::vector<RolePath> role_paths(const DeductiveStep& step, Concept existential);

}  // namespace elide
