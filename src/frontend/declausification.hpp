/// Clauses back to axioms, with those that belong together joined again: the two halves of an equivalence, inverse
/// roles, classes that are pairwise disjoint, and clauses that share a large part.
#pragma once

#include "calculus/state/workspace.hpp"
#include "src/frontend/term_renderer.hpp"

namespace elide {

struct Rendered {
  Expr axiom;
  std::vector<ClauseId> clauses;
  bool is_grouped = false;  ///< The rule `Grouping` has shortened it.
};

/// Axioms that say what the clauses say, given the rest of the clause set.
std::vector<Rendered> declausify(Workspace& workspace, Expressions& expressions, TermRenderer& renderer,
                                 std::span<const ClauseId> clauses);

}  // namespace elide
