/// The clauses of a name in the form that resolution under roles needs (resolution.hpp): disjunctions in which the
/// name is only in a pivot literal, and every other restriction that held it has a definer as its filler.
///
/// In a tree a universal speaks to the children, but with inverse roles to the parent too. If it is the only holder of
/// the name in its clause, surfacing takes it away. Otherwise a switch B stands for it, and the parent tells the child
/// when B must be off. So all is said downwards:
///
///      C ⊔ ∀R.F    becomes    C ⊔ B    ¬B ⊔ ∀R.D    ¬D ⊔ F    F ⊔ ∀R⁻.D′    ¬D′ ⊔ ¬B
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
    Concept literal;  ///< ∃r.D, ≥n r.D, ∀r.D, or ≤n r.¬D, which counts as no universal.
    bool is_universal;
    Role role;
    Concept filler;         ///< That D stands for.
    bool is_range = false;  ///< It is a clause by itself.
    bool is_turned =
        false;  ///< It forbids the successors a universal that would reach back, and is needed only in trees.
  };

  std::vector<FlatClause> clauses;
  std::map<Concept, Box> boxes;  ///< By definer.

  /// A and ¬A, or the restrictions on the role; and the switches with their negations.
  std::set<Concept> pivots;

  /// The names that stand for universals which can be met from both ends of an edge. They are resolved away too.
  std::vector<Concept> switches;

  /// The definers of the workspace that are in use.
  std::size_t definers = 0;

  /// Every clause was in the paper's reduced form.
  bool was_reduced = true;
};

/// Throws `Abandon` where the calculus would lose consequences, unless the step is an approximation.
DefinerForm definer_form(const DeductiveStep& step, const RoleContext& roles, Interaction& interaction);

struct AssertedEdge {
  Concept subject;
  Concept object;
  Role role;  ///< From the subject to the object.
};

/// The asserted edges that count as edges of the role.
std::vector<AssertedEdge> asserted_edges(Workspace& workspace, Role role);

}  // namespace elide
