/// Replaces a defined name by its definition.
///
///      N    C ⊔ P
///     ────────────    the name is not in C, and the clauses imply ¬C ⊔ ¬P
///       N[P/¬C]
///
/// Exact. Unlike the Ackermann rule it takes the name from anywhere, in both polarities, and needs no inverse role.
#pragma once

#include <optional>

#include "calculus/rules/semantic/instantiation.hpp"

namespace elide {

/// The smallest definition among `premises`, which are all the clauses with the name.
std::optional<Instantiation> definition(Workspace& workspace, std::span<const ClauseId> premises, Symbol name);

/// Is the pivot, a disjunct of this clause of the set, equivalent to the negation of the other disjuncts?
bool defines(Workspace& workspace, Concept body, Pivot pivot);

}  // namespace elide
