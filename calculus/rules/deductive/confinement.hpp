/// Copies of elements, in an ontology where some classes can have only individuals as members.
///
/// A copy of an individual is not that individual, so it must leave each class that is confined to individuals, as C is
/// by C ⊑ {a} ⊔ {b}, and so the classes below those too. This finds a set of classes that copies can leave with no
/// harm: each clause that asks an element to be an individual or in the set holds of whatever is outside them. An
/// existential that asks for such a successor is given the original.
#pragma once

#include <optional>

#include "calculus/state/workspace.hpp"

namespace elide {

/// The roles of the existentials that need an original. Nothing if no such set of classes is found without `name`.
/// The premises, oldest first, count whether or not they are still in the clause set.
std::optional<std::vector<Role>> roles_to_originals(Workspace& workspace, std::span<const ClauseId> premises,
                                                    Symbol name);

}  // namespace elide
