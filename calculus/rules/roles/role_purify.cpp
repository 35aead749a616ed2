#include "calculus/rules/roles/role_purify.hpp"

#include <algorithm>

namespace elide {

std::optional<Role> purify_role(const Workspace& workspace, std::span<const ClauseId> premises, Symbol name) {
  const Terms& terms = workspace.terms;
  const Polarity polarity = workspace.clauses.polarity(name);
  if (polarity.positive == 0) return Role::Empty;
  // In a conjunction the name can give way to the other members, but they may be unfit for counting too.
  const auto counts_it = [&](Concept term) {
    return terms.kind(term) == Kind::AtLeast && terms.roles.mentions(terms.role(term), name);
  };
  const auto is_counted = [&](ClauseId id) { return any_subterm(terms, workspace.derivation.body(id), counts_it); };
  if (polarity.negative == 0 && std::ranges::none_of(premises, is_counted)) return Role::Universal;
  return std::nullopt;
}

}  // namespace elide
