#include "calculus/rules/deductive/interaction.hpp"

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
      : workspace_(workspace), premises_(premises), change_(change), role_(role) {}

  std::optional<Obstacle> find() {
    for (std::size_t number = 0; number < feature_count; ++number) {
      const auto feature = static_cast<Feature>(number);
      for (const auto& [role, uses] : features_.uses(feature)) {
        workspace_.meter.spend(1);
        if (survives(feature, role)) continue;
        if (const ClauseId id = one_in_force(uses); id != none<ClauseId>) return obstacle(feature, role, id);
      }
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] std::vector<Role> roles_below(Role role) const {
    std::vector<Role> found{role};
    for (std::size_t next = 0; next < found.size(); ++next) add_new(found, box_.children(found[next]));
    return found;
  }

  Obstacle obstacle(Feature feature, Role used, ClauseId id) {
    if (feature == Feature::HasValue && !is_moved(used)) {
      return Obstacle::no_rule(premises_, Reason::CountedValue, {id, clause_that_counts(used)});
    }
    if (feature == Feature::AtMost && change_ == ModelChange::SeparateIndividuals) {
      return Obstacle::no_rule(premises_, Reason::Equality, {id});
    }
    return Obstacle::no_rule(premises_, used == Role::Universal ? Reason::UniversalRole : reason_for(feature), {id});
  }

  ClauseId one_in_force(std::span<const FeatureIndex::Use> uses) {
    for (const FeatureIndex::Use& use : uses) {
      workspace_.meter.spend(1);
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
        return attaches_a_tree() || (!is_moved(used) && clause_that_counts(used) == none<ClauseId>);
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

  ClauseId clause_that_counts(Role edge) {
    for (const auto& [counted, uses] : features_.uses(Feature::AtMost)) {
      const ClauseId id = adds_to_count(edge, counted) ? one_in_force(uses) : none<ClauseId>;
      if (id != none<ClauseId>) return id;
    }
    return none<ClauseId>;
  }

  bool keeps_the_count(Role counted) {
    if (attaches_a_tree()) return !reaches_the_tree(counted);
    if (change_ == ModelChange::SeparateIndividuals) return merges_no_individuals(counted);
    return std::ranges::none_of(new_edges_, [&](Role edge) { return adds_to_count(edge, counted); });
  }

  /// A ≤n on the role merges no individuals if none of them has two named neighbours to count. An asserted neighbour
  /// must also not be counted beside a loop, nor share its edge with one that another ≤n counts.
  bool merges_no_individuals(Role counted) {
    std::map<Concept, Concept> neighbours;
    for (const auto& [role, edges] : features_.uses(Feature::AssertedEdge)) {
      if (!adds_to_count(role, counted)) continue;
      if (!box_.is_simple(counted) || box_.includes(counted, roles_.inverse(role))) return false;
      workspace_.meter.spend(std::ssize(edges));
      for (const FeatureIndex::Use& edge : edges) {
        if (neighbours.try_emplace(edge.condition, edge.term).first->second != edge.term) return false;
      }
    }
    if (neighbours.empty()) return true;
    const std::vector<Role> below = roles_below(counted);
    const auto is_counted_loop = [&](const auto& entry) { return adds_to_count(entry.first, counted); };
    const auto shares_an_edge = [&](const auto& entry) {
      return entry.first != counted &&
             std::ranges::any_of(below, [&](Role edge) { return adds_to_count(edge, entry.first); });
    };
    return std::ranges::none_of(features_.uses(Feature::Self), is_counted_loop) &&
           std::ranges::none_of(features_.uses(Feature::AtMost), shares_an_edge);
  }

  Workspace& workspace_;
  const Roles& roles_ = workspace_.terms.roles;
  RoleBox& box_ = *workspace_.hierarchy;
  const FeatureIndex& features_ = workspace_.features();
  std::span<const ClauseId> premises_;  ///< Oldest first.
  ModelChange change_;
  Role role_;
  /// The roles that the change makes edges of.
  std::vector<Role> new_edges_ = change_ == ModelChange::MoveEdges ? roles_below(role_) : std::vector{role_};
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
