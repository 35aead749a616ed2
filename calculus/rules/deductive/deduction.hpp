/// What the deductive rules have in common: their conclusions hold definers, each with an upper bound D ⊑ F.
///
/// The Ackermann rule takes the definers out again. If they depend on themselves, it is applied a given number of
/// times, starting from ⊤. The result is then weaker, unless it implies the next turn.
#pragma once

#include "calculus/state/obstacle.hpp"
#include "calculus/state/workspace.hpp"

namespace elide {

/// What a rule may spend, and whether it may lose consequences.
struct DeductionLimits {
  Size room = 0;                    ///< For its conclusions.
  std::optional<unsigned> depth{};  ///< If given, side conditions are waived and cycles are cut at this depth.
};

struct Deduction {
  struct Conclusion {
    Clause clause;
    std::vector<ClauseId> premises;  ///< The first is the one that was rewritten.
  };
  struct Definition {
    Role role;  ///< The definer is needed only at the end of such an edge.
    Concept bound;
    std::vector<ClauseId> premises{};
  };

  Rule rule;
  std::vector<Conclusion> conclusions{};
  std::map<Concept, Definition> definitions{};
  bool is_cut_at_depth = false;
};

struct Unfolded {
  std::vector<ClauseId> conclusions;
  std::vector<Concept> obligations;  ///< If the result implies these clauses, nothing has been lost.
  std::vector<ClauseId> cycle;       ///< The premises that the obligations come from.
};

/// Throws `Abandon` if the conclusions are larger than the room.
Unfolded unfold_definers(Workspace& workspace, const Deduction& deduction, Rule rule, DeductionLimits limits);

}  // namespace elide
