#include "calculus/rules/deductive/role_context.hpp"

#include <algorithm>

namespace elide {

std::vector<Role> RoleContext::oriented(const Roles& roles, Role occurrence, const std::vector<Role>& list) const {
  std::vector<Role> result;
  for (const Role role : list) {
    result.push_back(roles.oriented_like(occurrence, role));
    if (is_symmetric) result.push_back(roles.inverse(result.back()));
  }
  return result;
}

RoleContext role_context(Workspace& workspace, std::span<const ClauseId> premises, Symbol name) {
  Roles& roles = workspace.terms.roles;
  RoleContext context;
  std::vector<ClauseId> lower;
  std::vector<ClauseId> upper;
  std::vector<ClauseId> transitivity;
  for (const ClauseId id : premises) {
    const Clause clause = workspace.derivation.clause(id);
    if (!clause.is_about_roles()) continue;
    const bool is_inclusion = clause.form == ClauseForm::Inclusion;
    if (is_inclusion && !roles.mentions(clause.sub, name)) {
      context.below.push_back(roles.oriented_like(clause.super, clause.sub));
      lower.push_back(id);
    } else if (is_inclusion && workspace.hierarchy->is_transitivity({clause.sub, clause.super})) {
      transitivity.push_back(id);
    } else if (!is_inclusion || roles.kind(clause.sub) == RoleKind::Chain) {
      context.unreduced.push_back(id);
    } else if (roles.mentions(clause.super, name)) {
      context.is_symmetric = true;
    } else {
      context.above.push_back(roles.oriented_like(clause.sub, clause.super));
      upper.push_back(id);
    }
  }
  const Role own = roles.name(name);
  for (std::size_t at = 0; at < lower.size(); ++at) {
    for (std::size_t other = 0; other < upper.size(); ++other) {
      for (const Role super : context.oriented(roles, own, {context.above[other]})) {
        context.bridges.push_back(
            {Clause::inclusion(workspace.terms, context.below[at], super), {lower[at], upper[other]}});
      }
    }
  }
  for (std::size_t at = context.above.size(); at-- > 0;) {
    const Role role = context.above[at];
    const auto is_lower = [&](Role other) {
      return other != role && workspace.hierarchy->includes(role, other) && !workspace.hierarchy->includes(own, other);
    };
    if (std::ranges::any_of(context.above, is_lower)) {
      context.above.erase(context.above.begin() + static_cast<std::ptrdiff_t>(at));
    }
  }
  context.is_transitive = !transitivity.empty();
  if (!context.below.empty() ||
      !std::ranges::all_of(context.above, [&](Role super) { return workspace.hierarchy->is_transitive(super); })) {
    context.unreduced.insert(context.unreduced.end(), transitivity.begin(), transitivity.end());
  }
  return context;
}

}  // namespace elide
