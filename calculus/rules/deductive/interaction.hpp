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

#include "calculus/state/obstacle.hpp"
#include "calculus/state/workspace.hpp"

namespace elide {

enum class ModelChange : std::uint8_t {
  /// A tree is attached below an element, by an edge of the role. The reasoner has shown that the axioms hold inside
  /// the tree, and J maps into I, so conditions hold of the same old elements. What is left is what an old element
  /// demands of its new successor: the role must lead to no universal and no ≤n.
  AttachTree,

  /// The same, for an edge of a role that only the premises speak of. Only what is said over ∇ reaches the tree.
  AttachUnseenTree,

  /// An edge of the role leads into a new copy of I. J is bisimilar to I, in both directions, which keeps all of SHI.
  /// The copy has no individuals, so no class may be confined to them, and an edge to one is added from each copy. No
  /// new edge may be counted.
  AttachCopy,

  /// As before, but each edge below the role that is not asserted is moved to a copy of its end. That is a bisimulation
  /// only forwards, and nothing may insist on the old edge: no Self, ∃r.{b}, chain or SWRL rule.
  MoveEdges,

  /// Names for one element become different elements. Nothing may force two individuals to be the same.
  SeparateIndividuals,
};

/// Nothing if every axiom survives the change. Otherwise the obstacle has the premises, and one axiom that may not.
/// The premises count whether or not they are still in the clause set.
std::optional<Obstacle> interaction_with(Workspace& workspace, std::span<const ClauseId> premises, ModelChange change,
                                         Role role = Role::Empty);

}  // namespace elide
