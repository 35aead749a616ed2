#include "calculus/rules/deductive/interaction.hpp"

#include <algorithm>

#include "calculus/rules/deductive/confinement.hpp"

namespace elide {
namespace {

Reason reason_for(Feature feature) {
  switch (feature) {
    case Feature::Condition:
    case Feature::HornSuccessor:
    case Feature::OtherSuccessor:
    case Feature::Successor:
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

}  // namespace

std::optional<Obstacle> Interaction::with(ModelChange change, Role role) {
  change_ = change;
  role_ = role;
  for (std::size_t number = 0; number < feature_count; ++number) {
    const auto feature = static_cast<Feature>(number);
    if (feature == Feature::Successor) continue;  // It asks for nothing that the other kinds of successor do not.
    for (const auto& [used, uses] : features_.uses(feature)) {
      workspace_.meter.spend(1);
      if (survives(feature, used)) continue;
      if (const ClauseId id = merging_.one_in_force(uses); id != none<ClauseId>) return obstacle(feature, used, id);
    }
  }
  return std::nullopt;
}

Obstacle Interaction::obstacle(Feature feature, Role used, ClauseId id) {
  if (feature == Feature::HasValue && !is_moved_either_way(used)) {
    const Role counted = merging_.is_counted(used) ? used : roles_.inverse(used);
    return Obstacle::no_rule(premises_, Reason::CountedValue, {id, merging_.clause_that_counts(counted)});
  }
  if (feature == Feature::AtMost && change_ == ModelChange::SeparateIndividuals) {
    return Obstacle::no_rule(premises_, Reason::Equality, {id});
  }
  return Obstacle::no_rule(premises_, used == Role::Universal ? Reason::UniversalRole : reason_for(feature), {id});
}

bool Interaction::survives(Feature feature, Role used) {
  switch (feature) {
    case Feature::Condition:
    case Feature::HornSuccessor:
    case Feature::OtherSuccessor:
    case Feature::Successor:
      return true;
    case Feature::AssertedEdge:
      return keeps_asserted_edges(used) && keeps_asserted_edges(roles_.inverse(used));
    case Feature::Universal:
      return !attaches_a_tree() || !reaches_the_tree(used);
    case Feature::AtMost:
      if (attaches_a_tree()) return !reaches_the_tree(used);
      if (used == Role::Universal) return false;
      if (change_ == ModelChange::SeparateIndividuals) return merges_no_individuals(used);
      // Where all of I is to stay, a twin cannot take the place of a successor.
      return copies_ == Copies::Whole || change_ != ModelChange::AttachCopy || !has(merging_.group(role_), used);
    case Feature::Self:
      // A loop stays, and the rule applies its universals to it. It must get no other role from a ≤n.
      return !is_moved_either_way(used) || (!merging_.is_counted(used) && !merging_.is_counted(roles_.inverse(used)));
    case Feature::DerivedEdge:
    case Feature::Chain:
      return !is_moved_either_way(used);
    case Feature::HasValue:
      return attaches_a_tree() || may_lead_to_an_original(used);
    case Feature::Nominal:
      return attaches_a_tree() || can_copy_confined_classes();
    case Feature::Equality:
    case Feature::KeyOrRule:
      return change_ != ModelChange::SeparateIndividuals;
    case Feature::AboveUniversal:
    case Feature::Unread:
      break;
  }
  return false;
}

bool Interaction::attaches_a_tree() const {
  return change_ == ModelChange::AttachTree || change_ == ModelChange::AttachUnseenTree;
}

bool Interaction::reaches_the_tree(Role restricted) {
  return change_ == ModelChange::AttachTree ? workspace_.hierarchy->takes_part(role_, restricted)
                                            : restricted == Role::Universal;
}

/// May the change have to give an edge of `used` another end?
bool Interaction::is_moved(Role used) {
  if (change_ == ModelChange::AttachCopy) return merging_.is_counted(role_) && has(merging_.group(role_), used);
  const auto is_below = [&](Role member) { return workspace_.hierarchy->includes(role_, member); };
  return change_ == ModelChange::MoveEdges && std::ranges::any_of(merging_.group(used), is_below);
}

bool Interaction::is_moved_either_way(Role used) { return is_moved(used) || is_moved(roles_.inverse(used)); }

/// An asserted edge stays. The rule knows that a universal applies to it only if the hierarchy says so.
bool Interaction::keeps_asserted_edges(Role used) {
  return !is_moved(used) || (change_ == ModelChange::MoveEdges && workspace_.hierarchy->includes(role_, used));
}

/// May the copies have an edge of the role to an element of I? That element must not count them. If the copy counts its
/// own edge, that edge must not be the one to its parent.
bool Interaction::may_lead_to_an_original(Role used) {
  const Role back = roles_.inverse(used);
  if (is_moved_either_way(used) || merging_.is_counted(back)) return false;
  if (!merging_.is_counted(used)) return true;
  const auto is_generated = [&](Role member) { return merging_.is_generated(member); };
  return change_ != ModelChange::SeparateIndividuals && (copies_ == Copies::Needed || !workspace_.language.inverses) &&
         std::ranges::none_of(merging_.group(back), is_generated);
}

bool Interaction::can_copy_confined_classes() {
  if (copies_ == Copies::Whole || change_ == ModelChange::SeparateIndividuals) return false;
  if (!std::exchange(has_sought_confinement_, true)) to_originals_ = roles_to_originals(workspace_, premises_, name_);
  return to_originals_ &&
         std::ranges::all_of(*to_originals_, [&](Role used) { return used != role_ && may_lead_to_an_original(used); });
}

bool Interaction::adds_to_count(Role edge, Role counted) {
  RoleBox& box = *workspace_.hierarchy;
  return box.takes_part(edge, counted) || box.takes_part(roles_.inverse(edge), counted);
}

/// A ≤n on the role merges no individuals if none of them has two named neighbours to count. An asserted neighbour
/// must also not be counted beside a loop, nor share its edge with one that another ≤n counts.
bool Interaction::merges_no_individuals(Role counted) {
  RoleBox& box = *workspace_.hierarchy;
  std::map<Concept, Concept> neighbours;
  for (const auto& [role, edges] : features_.uses(Feature::AssertedEdge)) {
    if (!adds_to_count(role, counted)) continue;
    if (!box.is_simple(counted) || box.includes(counted, roles_.inverse(role))) return false;
    workspace_.meter.spend(std::ssize(edges));
    for (const FeatureIndex::Use& edge : edges) {
      if (neighbours.try_emplace(edge.condition, edge.term).first->second != edge.term) return false;
    }
  }
  if (neighbours.empty()) return true;
  const std::vector<Role> below = box.below(counted);
  const auto is_counted_loop = [&](const auto& entry) { return adds_to_count(entry.first, counted); };
  const auto shares_an_edge = [&](const auto& entry) {
    return entry.first != counted &&
           std::ranges::any_of(below, [&](Role edge) { return adds_to_count(edge, entry.first); });
  };
  return std::ranges::none_of(features_.uses(Feature::Self), is_counted_loop) &&
         std::ranges::none_of(features_.uses(Feature::AtMost), shares_an_edge);
}

}  // namespace elide
