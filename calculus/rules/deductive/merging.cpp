#include "calculus/rules/deductive/merging.hpp"

#include <algorithm>

namespace elide {

Merging::Merging(Workspace& workspace, std::span<const ClauseId> premises)
    : workspace_(workspace), premises_(premises) {
  for (const auto& [role, uses] : workspace.features().uses(Feature::AtMost)) {
    if (const ClauseId id = one_in_force(uses); id != none<ClauseId>) counted_.emplace(role, id);
  }
}

ClauseId Merging::one_in_force(std::span<const FeatureIndex::Use> uses) {
  for (const FeatureIndex::Use& use : uses) {
    workspace_.meter.spend(1);
    if (workspace_.is_in_force(use.clause) || std::ranges::binary_search(premises_, use.clause)) return use.clause;
  }
  return none<ClauseId>;
}

const std::vector<Role>& Merging::group(Role role) {
  const auto [entry, is_new] = groups_.try_emplace(role, 1, role);
  std::vector<Role>& members = entry->second;
  if (!is_new || counted_.empty()) return members;
  RoleBox& box = *workspace_.hierarchy;
  IdSet<Role> seen;
  for (std::size_t next = 0; next < members.size(); ++next) {
    for (const Role super : box.above(members[next])) {
      workspace_.meter.spend(1);
      const bool merges = counted_.contains(super) || counted_.contains(workspace_.terms.roles.inverse(super));
      if (merges && seen.insert(super)) add_new(members, box.below(super));
    }
  }
  return members;
}

ClauseId Merging::clause_that_counts(Role role) {
  for (const Role member : group(role)) {
    if (const auto found = counted_.find(member); found != counted_.end()) return found->second;
  }
  return none<ClauseId>;
}

bool Merging::may_take_part(Role edge, Role role) {
  return std::ranges::any_of(group(edge), [&](Role member) { return workspace_.hierarchy->takes_part(member, role); });
}

bool Merging::is_generated(Role role) {
  const FeatureIndex& features = workspace_.features();
  const auto leads_there = [&](const auto& entry) {
    workspace_.meter.spend(1);
    return entry.first != Role::Universal && may_take_part(entry.first, role) &&
           one_in_force(entry.second) != none<ClauseId>;
  };
  const auto is_a_loop = [&](const auto& entry) {
    return leads_there(entry) || may_take_part(workspace_.terms.roles.inverse(entry.first), role);
  };
  return std::ranges::any_of(features.uses(Feature::Successor), leads_there) ||
         std::ranges::any_of(features.uses(Feature::Self), is_a_loop);
}

}  // namespace elide
