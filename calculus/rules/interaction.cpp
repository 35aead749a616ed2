#include "calculus/rules/interaction.hpp"

#include <algorithm>

namespace elide {
namespace {

Reason reason_for(Feature feature) {
  switch (feature) {
    case Feature::Condition:
    case Feature::HornSuccessor:
    case Feature::OtherSuccessor:
    case Feature::Universal:
      return Reason::NotHorn;
    case Feature::AtMost:
      return Reason::Counting;
    case Feature::Self:
    case Feature::HasValue:
    case Feature::AssertedEdge:
    case Feature::DerivedEdge:
    case Feature::Chain:
      return Reason::ForcedEdge;
    case Feature::Nominal:
      return Reason::Enumeration;
    case Feature::Equality:
    case Feature::KeyOrRule:
      return Reason::Equality;
    case Feature::AboveUniversal:
      return Reason::UniversalRole;
    case Feature::Unread:
      break;
  }
  return Reason::Unread;
}

class Interaction {
 public:
  Interaction(Workspace& workspace, std::span<const ClauseId> premises, ModelChange change, Role role)
      : workspace_(workspace),
        roles_(workspace.terms.roles),
        box_(*workspace.hierarchy),
        features_(workspace.features()),
        premises_(premises),
        change_(change),
        role_(role),
        new_edges_{role} {
    for (std::size_t next = 0; change == ModelChange::MoveEdges && next < new_edges_.size(); ++next) {
      std::ranges::copy_if(box_.children(new_edges_[next]), std::back_inserter(new_edges_),
                           [&](Role child) { return !has(new_edges_, child); });
    }
  }

  std::optional<Obstacle> find() {
    for (std::size_t number = 0; number < feature_count; ++number) {
      const auto feature = static_cast<Feature>(number);
      for (const auto& [role, uses] : features_.uses(feature)) {
        workspace_.interrupt.spend(1);
        if (survives(feature, role)) continue;
        if (const ClauseId id = one_in_force(uses); id != none<ClauseId>) {
          const bool is_global = role == Role::Universal;
          return Obstacle::no_rule(premises_, is_global ? Reason::UniversalRole : reason_for(feature), {id});
        }
      }
    }
    return std::nullopt;
  }

 private:
  ClauseId one_in_force(std::span<const FeatureIndex::Use> uses) {
    for (const FeatureIndex::Use& use : uses) {
      workspace_.interrupt.spend(1);
      if (workspace_.is_in_force(use.clause) || std::ranges::binary_search(premises_, use.clause)) return use.clause;
    }
    return none<ClauseId>;
  }

  bool survives(Feature feature, Role used) {
    switch (feature) {
      case Feature::Condition:
      case Feature::HornSuccessor:
      case Feature::OtherSuccessor:
      case Feature::AssertedEdge:
        return true;
      case Feature::Universal:
        return !attaches_a_tree() || !reaches_the_tree(used);
      case Feature::AtMost:
        return keeps_the_count(used);
      case Feature::Self:
      case Feature::DerivedEdge:
      case Feature::Chain:
        return !is_moved(used);
      case Feature::HasValue:
        return attaches_a_tree() || (!is_moved(used) && !is_counted(used));
      case Feature::Nominal:
        return attaches_a_tree();
      case Feature::Equality:
      case Feature::KeyOrRule:
        return change_ != ModelChange::SeparateIndividuals;
      case Feature::AboveUniversal:
      case Feature::Unread:
        break;
    }
    return false;
  }

  [[nodiscard]] bool attaches_a_tree() const {
    return change_ == ModelChange::AttachTree || change_ == ModelChange::AttachUnseenTree;
  }

  bool reaches_the_tree(Role restricted) {
    return change_ == ModelChange::AttachTree ? box_.takes_part(role_, restricted) : restricted == Role::Universal;
  }

  bool is_moved(Role used) { return change_ == ModelChange::MoveEdges && box_.includes(role_, used); }

  bool adds_to_count(Role edge, Role counted) {
    return box_.takes_part(edge, counted) || box_.takes_part(roles_.inverse(edge), counted);
  }

  bool is_counted(Role edge) {
    return std::ranges::any_of(features_.uses(Feature::AtMost), [&](const auto& entry) {
      return adds_to_count(edge, entry.first) && one_in_force(entry.second) != none<ClauseId>;
    });
  }

  bool keeps_the_count(Role counted) {
    if (attaches_a_tree()) return !reaches_the_tree(counted);
    if (change_ == ModelChange::SeparateIndividuals) return has_one_edge_each(counted);
    return std::ranges::none_of(new_edges_, [&](Role edge) { return adds_to_count(edge, counted); });
  }

  /// Is no individual asserted to have two neighbours that the role counts?
  bool has_one_edge_each(Role counted) {
    std::map<Concept, Concept> neighbours;
    for (const auto& [role, edges] : features_.uses(Feature::AssertedEdge)) {
      if (!adds_to_count(role, counted)) continue;
      if (!box_.is_simple(counted) || box_.includes(counted, roles_.inverse(role))) return false;
      workspace_.interrupt.spend(std::ssize(edges));
      for (const FeatureIndex::Use& edge : edges) {
        if (neighbours.try_emplace(edge.condition, edge.term).first->second != edge.term) return false;
      }
    }
    return true;
  }

  Workspace& workspace_;
  const Roles& roles_;
  RoleBox& box_;
  const FeatureIndex& features_;
  std::span<const ClauseId> premises_;  ///< Oldest first.
  ModelChange change_;
  Role role_;
  std::vector<Role> new_edges_;  ///< The roles that the change makes edges of.
};

}  // namespace

std::optional<Obstacle> interaction_with(Workspace& workspace, std::span<const ClauseId> premises, ModelChange change,
                                         Role role) {
  // A question with an inverse role could see that an edge has been moved, and so could an axiom with one.
  if (change == ModelChange::MoveEdges && workspace.language.inverses) {
    return Obstacle::no_rule(premises, Reason::Inverses);
  }
  return Interaction(workspace, premises, change, role).find();
}

}  // namespace elide
