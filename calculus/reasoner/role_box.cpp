#include "calculus/reasoner/role_box.hpp"

#include <algorithm>

namespace elide {

RoleBox::RoleBox(Terms& terms, std::span<const Clause> clauses) : terms_(terms) {
  const Roles& roles = terms.roles;
  for (const Clause& clause : clauses) {
    if (!clause.is_about_roles()) continue;
    for (const auto& [sub, super] :
         {std::pair(clause.sub, clause.super), std::pair(roles.inverse(clause.sub), roles.inverse(clause.super))}) {
      if (clause.form == ClauseForm::Disjoint) {
        disjoint_.emplace_back(sub, super);
      } else if (roles.kind(sub) == RoleKind::Chain) {
        chains_.push_back({sub, super});
      } else {
        parents_.emplace(sub, super);
      }
    }
  }
  for (const auto& [sub, super] : parents_) children_.emplace(super, sub);
}

const RoleBox::Entry& RoleBox::compute(Role role) {
  Entry result{.above = {terms_.roles.parts(role).begin(), terms_.roles.parts(role).end()}};
  result.is_above = IdSet<Role>(result.above);
  for (std::size_t next = 0; next < result.above.size(); ++next) {
    const auto [first, last] = parents_.equal_range(result.above[next]);
    for (auto parent = first; parent != last; ++parent) {
      if (result.is_above.insert(parent->second)) result.above.push_back(parent->second);
    }
  }
  // A conjunction is below its members, but a chain is not below its links.
  if (terms_.roles.kind(role) == RoleKind::Chain) result.is_above = {};
  std::ranges::sort(result.above);
  for (const Role super : result.above) result.existentials.push_back(terms_.some(super, Concept::Top));
  result.is_plain = terms_.roles.symbol(role) != none<Symbol>;
  result.transitive =
      std::ranges::any_of(chains_, [&](const Chain& chain) { return chain.super == role && is_transitivity(chain); });
  return entries_.grow(role) = std::move(result);
}

/// The inclusions that the hierarchy alone does not show: with ∇ or the empty role, in a conjunction, or of a chain.
bool RoleBox::includes_composite(Role super, Role sub) {
  const Roles& roles = terms_.roles;
  if (super == Role::Universal || sub == Role::Empty) return true;
  if (roles.kind(super) == RoleKind::Conjunction) {
    return std::ranges::all_of(roles.parts(super), [&](Role member) { return includes(member, sub); });
  }
  if (roles.kind(sub) != RoleKind::Chain) return false;
  const auto below = [&](Role link, Role told) { return includes(told, link); };
  return std::ranges::any_of(chains_, [&](const Chain& chain) {
    if (!includes(super, chain.super)) return false;
    return std::ranges::equal(roles.parts(sub), roles.parts(chain.links), below) ||
           (is_transitive(chain.super) &&
            std::ranges::all_of(roles.parts(sub), [&](Role link) { return below(link, chain.super); }));
  });
}

bool RoleBox::is_simple(Role role) {
  const RoleKind kind = terms_.roles.kind(role);
  if (kind == RoleKind::Universal || kind == RoleKind::Chain) return false;
  if (kind == RoleKind::Conjunction) return true;  // It is written as a new role with nothing below it.
  return std::ranges::none_of(chains_, [&](const Chain& chain) { return includes(role, chain.super); });
}

bool RoleBox::examine_link(Role link, Role role) {
  Links& known = links_[role];
  std::vector<Role>& letters = known.letters;
  if (letters.empty()) {
    letters.push_back(role);
    for (std::size_t next = 0; next < letters.size(); ++next) {
      for (const Chain& chain : chains_) {
        if (includes(letters[next], chain.super)) add_new(letters, terms_.roles.parts(chain.links));
      }
    }
  }
  known.examined.insert(link);
  return std::ranges::any_of(letters, [&](Role letter) { return includes(letter, link); }) &&
         known.taking_part.insert(link);
}

std::vector<Role> RoleBox::below(Role role) const {
  std::vector<Role> found{role};
  for (std::size_t next = 0; next < found.size(); ++next) add_new(found, children(found[next]));
  return found;
}

bool RoleBox::acts_transitively(Role role) {
  return std::ranges::any_of(
      chains_, [&](const Chain& chain) { return is_transitivity(chain) && are_equivalent(role, chain.super); });
}

std::vector<Role> RoleBox::children(Role role) const {
  std::vector<Role> found;
  for (auto [entry, last] = children_.equal_range(role); entry != last; ++entry) found.push_back(entry->second);
  return found;
}

}  // namespace elide
