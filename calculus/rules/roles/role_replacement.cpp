#include "calculus/rules/roles/role_replacement.hpp"

#include "calculus/logic/substitution.hpp"

namespace elide {

std::optional<Role> equivalent_role(Workspace& workspace, Symbol name) {
  Roles& roles = workspace.terms.roles;
  const Role role = roles.name(name);
  const std::span<const Role> above = workspace.hierarchy->above(role);
  std::optional<Role> best;
  for (const Role other : std::vector(above.begin(), above.end())) {
    if (roles.mentions(other, name) || !workspace.hierarchy->includes(role, other)) continue;
    if (!best || (roles.kind(*best) == RoleKind::Inverse && roles.kind(other) == RoleKind::Name)) best = other;
  }
  return best;
}

std::vector<ClauseId> replace_role_in(Workspace& workspace, std::span<const ClauseId> premises, Symbol name, Role value,
                                      Rule rule) {
  std::vector<ClauseId> result;
  for (const ClauseId id : premises) {
    const Clause clause = replace_role(workspace.terms, workspace.derivation.clause(id), name, value);
    workspace.meter.spend(size(workspace.terms, clause));
    result.push_back(workspace.derivation.add(clause, rule, id));
  }
  return result;
}

}  // namespace elide
