/// The clauses of a name in the form that resolution under roles needs (resolution.hpp): disjunctions in which the
/// name is only in a pivot literal, and every other restriction that held it has a definer as its filler.
#pragma once

#include <set>

#include "calculus/rules/deductive/role_context.hpp"

namespace elide {

struct FlatClause {
  std::vector<Concept> literals;   ///< Sorted.
  std::vector<ClauseId> premises;  ///< The first is the one that was rewritten.
};

struct DefinerForm {
  /// The restriction that a definer is the filler of.
  struct Box {
    Concept literal;  ///< ∃r.D or ∀r.D.
    bool is_universal;
    Role role;
    bool is_range = false;  ///< It is a clause by itself.
  };

  std::vector<FlatClause> clauses;
  std::map<Concept, Box> boxes;  ///< By definer.

  /// A and ¬A, or the restrictions on the role.
  std::set<Concept> pivots;

  /// Every clause was in the paper's reduced form.
  bool was_reduced = true;
};

/// Throws `Abandon` where the calculus would lose consequences, unless the step is an approximation.
DefinerForm definer_form(const DeductiveStep& step, const RoleContext& roles);

struct AssertedEdge {
  Concept subject;
  Concept object;
};

/// The asserted edges that count as edges of the role.
std::vector<AssertedEdge> asserted_edges(Workspace& workspace, Role role);

}  // namespace elide
