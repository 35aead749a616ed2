/// Forgetting in a concept description (Wang and others, ISWC 2009, Algorithm 1): the most specific class without
/// the names that includes the given one, whatever the ontology.
///
/// The description is split into cases, each existential takes in the universals of its role, and then the names are
/// dropped. Only unions that hold a name are split. The paper makes ∃r.C into ⊤ when r is forgotten; that is wrong if
/// C is unsatisfiable, and there it is ⊥. Complete for ALC. Any other restriction with a name becomes ⊤, which is
/// sound.
#pragma once

#include "calculus/state/workspace.hpp"

namespace elide {

struct Description {
  Concept term;
  bool is_complete;  ///< Nothing outside ALC was met.
};

Description forget_in_description(Workspace& workspace, Concept term, std::span<const Symbol> names);

/// What every successor over the role is in, by the universals of the term: ⊔Uᵢ in step 1 of the paper's Algorithm 2.
Concept universal_part(Workspace& workspace, Concept term, Role role);

}  // namespace elide
