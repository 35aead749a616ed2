/// Clauses back to axioms, with those that belong together joined again: the two halves of an equivalence, inverse
/// roles, and classes that are pairwise disjoint.
#pragma once

#include "calculus/state/workspace.hpp"
#include "src/frontend/term_renderer.hpp"

namespace elide {

struct Rendered {
  Expr axiom;
  std::vector<ClauseId> clauses;
};

/// Axioms that say what the clauses say, given the rest of the clause set.
std::vector<Rendered> declausify(Workspace& workspace, Expressions& expressions, TermRenderer& renderer,
                                 std::span<const ClauseId> clauses);

}  // namespace elide
