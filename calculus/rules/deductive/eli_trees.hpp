/// The trees of the ELI rules (eli.hpp): what holds in them, and what is left of them without the name.
#pragma once

#include "calculus/reasoner/path_prefixes.hpp"
#include "calculus/rules/deductive/role_context.hpp"

namespace elide {

class EliTrees {
 public:
  struct Premise {
    ClauseId id;
    Concept condition;
    std::vector<Concept> heads;
  };

  /// The definers go into `deduction`.
  EliTrees(Workspace& workspace, std::span<const ClauseId> premises, Symbol name, DeductionLimits limits,
           Deduction& deduction);

  [[nodiscard]] const std::vector<Premise>& premises() const { return premises_; }
  [[nodiscard]] const RoleContext& roles() const { return roles_; }
  [[nodiscard]] bool has_name(Concept term) const { return mentions(terms_, term, name_); }

  /// Throws `Abandon`, unless consequences may be lost.
  void give_up(Obstacle obstacle) const;
  void give_up(Reason reason, std::vector<ClauseId> beside = {}) const {
    give_up(Obstacle::no_rule(ids_, reason, std::move(beside)));
  }
  void give_up_on_a_cycle() const { give_up({Cause::Cycle, {ids_.begin(), ids_.end()}}); }

  bool implies(Concept sub, Concept super);

  /// Gives up unless the tree of the existential is a least model, below a parent of which `facts` hold.
  void require_least_model(Concept existential, Concept facts);

  /// What a parent may be that conditions ask about, from the far end of an edge of the role.
  const std::vector<Concept>& parent_facts(Role role);

  /// The existential without the name, for a parent of which `parent` is known.
  Concept image(Concept existential, Concept parent);

  const std::vector<PathPrefix>& prefixes(Role role);

 private:
  struct Facts {
    std::vector<Concept> list;
    bool has_range = false;
  };

  bool is_range(Concept part, const PathPrefix& prefix, Role role);
  const Facts& facts(Role role);
  Concept node(Role role, Concept filler, Concept parent);
  void describe(Concept definer, Role role, Concept filler, Concept known);
  void add_successors(Concept known, std::vector<Concept>& parts);
  void add_what_one_super_role_says(Role role, Concept known, std::vector<Concept>& parts);
  bool speaks_to(Concept known, Role role);

  Workspace& workspace_;
  Terms& terms_;
  const FeatureIndex& features_;
  std::span<const ClauseId> ids_;
  Symbol name_;
  DeductionLimits limits_;
  Deduction& deduction_;
  RoleContext roles_;
  std::vector<Premise> premises_;
  std::vector<Concept> inner_parts_;  ///< The existentials in conditions that hold the name.
  std::map<Role, Facts> facts_;
  std::map<Role, std::vector<PathPrefix>> prefixes_;
  std::map<std::pair<Role, Concept>, Concept> definers_;
  unsigned depth_ = 0;
};

}  // namespace elide
