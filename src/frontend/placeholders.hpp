/// Axioms that have no clauses still decide which rules are safe. Each gets a placeholder line in the derivation, with
/// the features that it can bring to bear (calculus/state/feature_index.hpp).
#pragma once

#include "calculus/state/workspace.hpp"
#include "src/frontend/translator.hpp"

namespace elide {

/// The line, or none for an axiom that only restricts the data values of each element. Those hold of a copy of an
/// element, and of a new element with no values.
ClauseId add_placeholder(Workspace& workspace, const Expressions& expressions, Translator& translator, Expr axiom);

}  // namespace elide
