/// The one test of whether a deductive rule is complete beside the rest of the ontology.
///
/// Each such rule keeps the consequences because a model I of its conclusions can be changed into a model J of its
/// premises that answers the same questions. The rule's header says which changes it makes. The other axioms must
/// still hold in J. Here each feature of OWL 2 (feature_index.hpp) is listed with the changes that it is known to
/// survive, and any other meeting of a feature and a change stops the rule.
///
/// In every change the named individuals stay in I, and no edge between them is added. So a key or a SWRL rule fires in
/// J only where it fires in I; the classes in its atoms count as features like those of any clause.
#pragma once

#include "calculus/rules/deductive/merging.hpp"
#include "calculus/state/obstacle.hpp"

namespace elide {

enum class ModelChange : std::uint8_t {
  /// A tree is attached below an element, by an edge of the role. The reasoner has shown that the axioms hold inside
  /// the tree, and J maps into I, so conditions hold of the same old elements. What is left is what an old element
  /// demands of its new successor: the role must lead to no universal and no ≤n.
  AttachTree,

  /// The same, for an edge of a role that only the premises speak of. Only what is said over ∇ reaches the tree.
  AttachUnseenTree,

  /// A successor over the role gets a twin: a copy of it, with I unravelled into a tree below. In a tree each edge has
  /// one group of roles (merging.hpp), and the edge to the parent takes the place of the one that it is a copy of, so
  /// the counts in the tree are those of I. A copy that needs ∃r.{b} gets an edge to b itself. If the parent counts the
  /// role, the twin takes the place of the successor, and then nothing may insist on the old edge.
  AttachCopy,

  /// Each edge below the role that is not asserted leads to a copy of its end, so that the role's universals reach a
  /// copy only from its parent and its children. Nothing may insist on the old edge: no counted Self, ∃r.{b}, chain or
  /// SWRL
  /// rule.
  MoveEdges,

  /// Names for one element become different elements. Nothing may force two individuals to be the same.
  SeparateIndividuals,
};

/// How much of an element its copy has.
enum class Copies : std::uint8_t {
  /// All, so J is bisimilar to I in both directions, which keeps the consequences in ALCHI. No class may then be
  /// confined to individuals.
  Whole,

  /// Only the edges that some axiom asks for, and no class that is confined to individuals (confinement.hpp). All of I
  /// stays as it is. J has I in it and maps into I, which keeps the consequences in ELI.
  Needed,
};

class Interaction {
 public:
  /// The premises, oldest first, count whether or not they are still in the clause set.
  Interaction(Workspace& workspace, std::span<const ClauseId> premises, Symbol name, Copies copies = Copies::Whole)
      : workspace_(workspace), premises_(premises), name_(name), copies_(copies) {}

  /// Nothing if every axiom survives the change. Otherwise the obstacle has the premises, and one axiom that may not.
  std::optional<Obstacle> with(ModelChange change, Role role = Role::Empty);

  Merging& merging() { return merging_; }

 private:
  Obstacle obstacle(Feature feature, Role used, ClauseId id);
  bool survives(Feature feature, Role used);
  [[nodiscard]] bool attaches_a_tree() const;
  bool reaches_the_tree(Role restricted);
  bool is_moved(Role used);
  bool is_moved_either_way(Role used);
  bool keeps_asserted_edges(Role used);
  bool may_lead_to_an_original(Role used);
  bool can_copy_confined_classes();
  bool adds_to_count(Role edge, Role counted);
  bool merges_no_individuals(Role counted);

  Workspace& workspace_;
  const Roles& roles_ = workspace_.terms.roles;
  const FeatureIndex& features_ = workspace_.features();
  std::span<const ClauseId> premises_;
  Symbol name_;
  Copies copies_;
  Merging merging_{workspace_, premises_};
  bool has_sought_confinement_ = false;
  std::optional<std::vector<Role>> to_originals_;
  ModelChange change_ = ModelChange::AttachTree;  ///< That with() is looking at,
  Role role_ = Role::Empty;                       ///< and its role.
};

}  // namespace elide
