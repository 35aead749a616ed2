#include "calculus/logic/roles.hpp"

#include <algorithm>

namespace elide {

Roles::Roles() {
  add_simple(RoleKind::Universal, none<Symbol>, Role::Universal);
  add_simple(RoleKind::Empty, none<Symbol>, Role::Empty);
}

Role Roles::add_simple(RoleKind kind, Symbol symbol, Role inverse) {
  const Role self = nodes_.next_id();
  return nodes_.push({kind, symbol, inverse, arena_.store({&self, 1})});
}

Role Roles::name(Symbol symbol) {
  const auto [entry, is_new] = names_.try_emplace(symbol, nodes_.next_id());
  const Role role = entry->second;
  if (is_new) {
    add_simple(RoleKind::Name, symbol, static_cast<Role>(index(role) + 1));
    add_simple(RoleKind::Inverse, symbol, role);
  }
  return role;
}

std::vector<Role> Roles::flattened(RoleKind kind, std::span<const Role> roles) const {
  std::vector<Role> flat;
  for (const Role role : roles) {
    if (this->kind(role) == kind) {
      flat.insert(flat.end(), parts(role).begin(), parts(role).end());
    } else {
      flat.push_back(role);
    }
  }
  return flat;
}

Role Roles::conjunction(std::span<const Role> members) {
  std::vector<Role> flat = flattened(RoleKind::Conjunction, members);
  std::erase(flat, Role::Universal);
  sort_unique(flat);
  return flat.empty() ? Role::Universal : composite(RoleKind::Conjunction, flat);
}

Role Roles::chain(std::span<const Role> links) { return composite(RoleKind::Chain, flattened(RoleKind::Chain, links)); }

Role Roles::composite(RoleKind kind, const std::vector<Role>& parts) {
  if (has(parts, Role::Empty)) return Role::Empty;
  if (parts.size() == 1) return parts.front();
  const auto [entry, is_new] = composites_.try_emplace({kind, parts}, nodes_.next_id());
  const Role role = entry->second;
  if (is_new) {
    nodes_.push({kind, none<Symbol>, role, arena_.store(parts)});
    std::vector<Role> mirrored(parts.rbegin(), parts.rend());
    for (Role& part : mirrored) part = inverse(part);
    const Role mirror = kind == RoleKind::Chain ? chain(mirrored) : conjunction(mirrored);
    nodes_[role].inverse = mirror;
  }
  return role;
}

bool Roles::mentions(Role role, Symbol wanted) const {
  return std::ranges::any_of(parts(role), [&](Role part) { return symbol(part) == wanted; });
}

Role Roles::replace(Role role, Symbol wanted, Role value) {
  if (!mentions(role, wanted)) return role;
  std::vector<Role> changed(parts(role).begin(), parts(role).end());
  for (Role& part : changed) {
    if (symbol(part) == wanted) part = oriented_like(part, value);
  }
  return kind(role) == RoleKind::Conjunction ? conjunction(changed) : chain(changed);
}

}  // namespace elide
