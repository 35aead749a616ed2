/// What the deductive rules have in common: their conclusions hold definers, each with an upper bound D ⊑ F.
///
/// The Ackermann rule takes the definers out again. If they depend on themselves, it is applied a given number of
/// times, starting from ⊤. The result is then weaker, unless it implies the next turn.
#pragma once

#include "calculus/rules/deductive/interaction.hpp"

namespace elide {

/// What a rule may spend, and whether it may lose consequences.
struct DeductionLimits {
  Size room = 0;                    ///< For its conclusions.
  std::optional<unsigned> depth{};  ///< If given, side conditions are waived and cycles are cut at this depth.
  Copies copies = Copies::Whole;    ///< For resolution: which consequences it has to keep.
};

/// One application of a deductive rule to one name. The classes that do the work derive from it.
class DeductiveStep {
 public:
  /// `premises` are all the clauses with the name.
  DeductiveStep(Workspace& workspace, std::span<const ClauseId> premises, Symbol name, DeductionLimits limits)
      : workspace_(workspace), premises_(premises), name_(name), limits_(limits) {}

 protected:
  [[nodiscard]] bool has_name(Concept term) const { return mentions(terms_, term, name_); }

  /// For where consequences would be lost. Throws `Abandon`, unless the step is an approximation; then it returns.
  void give_up(Obstacle obstacle) const {
    if (!limits_.depth) throw Abandon(std::move(obstacle));
  }
  void give_up(Reason reason, std::vector<ClauseId> beside = {}) const {
    give_up(Obstacle::no_rule(premises_, reason, std::move(beside)));
  }

  Workspace& workspace_;
  Terms& terms_ = workspace_.terms;
  std::span<const ClauseId> premises_;
  Symbol name_;
  bool is_role_ = workspace_.symbols.is_role(name_);
  DeductionLimits limits_;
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
  Working working{};  ///< What has led to the conclusions and the definitions, if the workspace keeps that.
};

struct Unfolded {
  std::vector<ClauseId> conclusions;
  std::vector<Concept> obligations;  ///< If the result implies these clauses, nothing has been lost.
  std::vector<ClauseId> cycle;       ///< The premises that the obligations come from.
};

/// Goes round a cycle `turns` times, and at least once. Throws `Abandon` if the conclusions are larger than the room.
Unfolded unfold_definers(Workspace& workspace, const Deduction& deduction, Rule rule, DeductionLimits limits,
                         unsigned turns);

}  // namespace elide
