/// The trees of the ELI rules (eli.hpp): what holds in them, and what is left of them without the name.
///
/// No tree is built. What holds at a node is asked of the reasoner, and a node is known by its filler and by the facts
/// that hold of its parent. There are finitely many of those, so an endless tree shows as a definer that depends on
/// itself.
#pragma once

#include "calculus/reasoner/path_prefixes.hpp"
#include "calculus/rules/deductive/role_context.hpp"

namespace elide {

class EliTrees : protected DeductiveStep {
 public:
  explicit EliTrees(const DeductiveStep& step);

 protected:
  /// `condition` ⊑ each of `heads`.
  struct Premise {
    ClauseId id;
    Concept condition;
    std::vector<Concept> heads;
  };

  /// Under the input. It gives up if the reasoner cannot tell.
  bool implies(Concept sub, Concept super);

  /// Gives up unless the tree of the existential is a least model, below a parent of which `facts` hold.
  void require_least_model(Concept existential, Concept facts);

  struct ParentFacts {
    std::vector<Concept> list;  ///< What conditions ask of a parent, from the far end of its edge.
    bool has_range = false;     ///< Some condition looks back along the edge at all.
  };
  const ParentFacts& parent_facts(Role role);

  /// IR4 and IR7: the existential without the name, for a parent of which `parent` is known.
  Concept describe_successor(Concept existential, Concept parent);

  const std::vector<PathPrefix>& prefixes(Role role);

  const FeatureIndex& features_ = workspace_.features();
  RoleContext roles_ = is_role_ ? role_context(workspace_, premises_, name_) : RoleContext{};
  std::vector<Premise> inclusions_;  ///< The premises, but for the role clauses.
  std::vector<Concept> parts_;       ///< The existentials in their conditions that hold the name, as they were met.
  Deduction result_{Rule::EliClass};

 private:
  bool is_range(Concept part, const PathPrefix& prefix, Role role);
  bool speaks_to(Concept known, Role role);

  // In eli_heads.cpp, as is describe_successor().
  Concept node(Role role, Concept filler, Concept parent);
  void describe(Concept definer, Role role, Concept filler, Concept known);
  void add_successors(Concept known, std::vector<Concept>& parts);
  void add_what_one_super_role_says(Role role, Concept known, std::vector<Concept>& parts);

  std::vector<Concept> sorted_parts_;
  IdVector<Role, std::optional<std::vector<Concept>>> parts_looking_back_;  ///< Along an edge of the role.
  std::map<Role, ParentFacts> facts_;
  std::map<Role, std::vector<PathPrefix>> prefixes_;
  std::map<std::pair<Role, Concept>, Concept> definers_;  ///< Of each node, by its role and what is known of it.
  unsigned depth_ = 0;                                    ///< Of the node that is being described.
};

}  // namespace elide
