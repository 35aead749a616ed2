/// Puts back what an approximation has cost of the class hierarchy, and of the links A ⊑ ∃r.B between kept classes.
///
///     ───────      ──────────    the input entails it, and A, B and r are kept; A and B may be ⊤, and B may be ⊥
///      A ⊑ B        A ⊑ ∃r.B
///
/// The input's links are read off the reasoner's saturation, so the cost does not grow with the pairs of classes.
#pragma once

#include "calculus/logic/ontology.hpp"
#include "calculus/state/workspace.hpp"

namespace elide {

/// `input` has the logical axioms that the clauses were made from, and any that were dropped before. False if the
/// reasoner could not tell whether more follows.
bool restore_links(Workspace& workspace, Expressions& expressions, std::span<const Expr> input,
                   std::span<const Symbol> forgotten);

}  // namespace elide
