#include "calculus/reasoner/role_hierarchy.hpp"

#include <algorithm>

namespace elide {

void RoleHierarchy::refresh() {
  if (version_ == clauses_.role_version()) return;
  version_ = clauses_.role_version();
  parents_.clear();
  chains_.clear();
  const Roles& roles = terms_.roles;
  for (const ClauseSet::Entry entry : clauses_.role_clauses()) {
    const Clause clause = derivation_.clause(entry.id);
    if (clause.form != ClauseForm::Inclusion) continue;
    for (const auto& pair :
         {std::pair(clause.sub, clause.super), std::pair(roles.inverse(clause.sub), roles.inverse(clause.super))}) {
      if (roles.kind(clause.sub) == RoleKind::Chain) {
        chains_.push_back(pair);
      } else {
        parents_.insert(pair);
      }
    }
  }
}

const RoleHierarchy::Entry& RoleHierarchy::compute(Role role) {
  refresh();
  Entry result{.above = {terms_.roles.parts(role).begin(), terms_.roles.parts(role).end()}, .version = version_};
  IdSet<Role> seen;
  for (const Role start : result.above) seen.insert(start);
  for (std::size_t next = 0; next < result.above.size(); ++next) {
    const auto [first, last] = parents_.equal_range(result.above[next]);
    for (auto parent = first; parent != last; ++parent) {
      if (seen.insert(parent->second)) result.above.push_back(parent->second);
    }
  }
  std::ranges::sort(result.above);
  for (const Role super : result.above) result.existentials.push_back(terms_.some(super, Concept::Top));
  result.transitive = std::ranges::any_of(chains_, [&](const std::pair<Role, Role>& chain) {
    return chain.second == role && std::ranges::equal(terms_.roles.parts(chain.first), std::array{role, role});
  });
  return entries_.grow(role) = std::move(result);
}

bool RoleHierarchy::includes(Role super, Role sub) {
  const Roles& roles = terms_.roles;
  if (super == sub || super == Role::Universal || sub == Role::Empty) return true;
  if (roles.kind(super) == RoleKind::Conjunction) {
    return std::ranges::all_of(roles.parts(super), [&](Role member) { return includes(member, sub); });
  }
  if (roles.kind(sub) != RoleKind::Chain) return std::ranges::binary_search(above(sub), super);
  refresh();
  const auto below = [&](Role link, Role told) { return includes(told, link); };
  return std::ranges::any_of(chains_, [&](const std::pair<Role, Role>& chain) {
    if (!includes(super, chain.second)) return false;
    return std::ranges::equal(roles.parts(sub), roles.parts(chain.first), below) ||
           (is_transitive(chain.second) &&
            std::ranges::all_of(roles.parts(sub), [&](Role link) { return below(link, chain.second); }));
  });
}

bool RoleHierarchy::is_simple(Role role) {
  const RoleKind kind = terms_.roles.kind(role);
  if (kind == RoleKind::Universal || kind == RoleKind::Chain) return false;
  if (kind == RoleKind::Conjunction) return true;  // It is written as a new role with nothing below it.
  refresh();
  return std::ranges::none_of(chains_,
                              [&](const std::pair<Role, Role>& chain) { return includes(role, chain.second); });
}

}  // namespace elide
