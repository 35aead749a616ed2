/// A small set of names that meets every cycle of told dependencies, such as A ⊑ ∃r.B with B ⊑ ∃s.A.
///
/// One name must stay on each real cycle. If a name that is on many of them goes early, it leaves another name on each.
/// So the names of the set go last. The set is found by the reductions of Levy and Low (1988), and where none applies,
/// by taking the name with the most paths through it.
#pragma once

#include <vector>

#include "calculus/logic/derivation.hpp"

namespace elide {

/// Among the given names, by the input clauses.
std::vector<Symbol> feedback_set(const Terms& terms, const Derivation& derivation, const IdSet<Symbol>& names);

}  // namespace elide
