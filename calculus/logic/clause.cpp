#include "calculus/logic/clause.hpp"

#include <algorithm>

namespace elide {
namespace {

/// Is the pivot the term's own name or role, as opposed to one further in?
bool is_at_head(const Terms& terms, Concept term, Pivot pivot) {
  const Kind kind = terms.kind(term);
  if (is_negation(kind) == pivot.positive) return false;
  if (kind == Kind::Name || kind == Kind::NotName) return terms.symbol(term) == pivot.name;
  return terms.is_on_role(term, pivot.name);
}

}  // namespace

Clause Clause::inclusion(Terms& terms, Role sub, Role super) {
  const Roles& roles = terms.roles;
  if (sub == super || sub == Role::Empty || super == Role::Universal) return {};
  if (super == Role::Empty) return {terms.all_along(roles.parts(sub), Concept::Bottom)};
  const bool mirror = roles.kind(sub) == RoleKind::Inverse ||
                      (roles.kind(sub) != RoleKind::Name && roles.kind(super) == RoleKind::Inverse);
  return {Concept::Top, mirror ? roles.inverse(sub) : sub, mirror ? roles.inverse(super) : super,
          ClauseForm::Inclusion};
}

Clause Clause::disjoint(Terms& terms, Role left, Role right) {
  const Roles& roles = terms.roles;
  if (left > right) std::swap(left, right);
  if (left == Role::Empty || right == Role::Empty) return {};
  if (left == Role::Universal || left == right) return {terms.all(right, Concept::Bottom)};
  const bool mirror = roles.kind(left) == RoleKind::Inverse;
  return {Concept::Top, mirror ? roles.inverse(left) : left, mirror ? roles.inverse(right) : right,
          ClauseForm::Disjoint};
}

Size size(const Terms& terms, const Clause& clause) {
  if (clause.is_about_roles()) return 2 + std::ssize(terms.roles.parts(clause.sub));
  return terms.size(clause.body);
}

bool occurs(const Terms& terms, Concept term, Pivot pivot) {
  if (!terms.may_hold(term, pivot)) return false;
  return is_at_head(terms, term, pivot) ||
         std::ranges::any_of(terms.operands(term), [&](Concept operand) { return occurs(terms, operand, pivot); });
}

bool occurs(const Terms& terms, const Clause& clause, Pivot pivot) {
  if (!clause.is_about_roles()) return occurs(terms, clause.body, pivot);
  bool found = false;
  for_each_occurrence(terms, clause,
                      [&](Pivot seen) { found |= seen.name == pivot.name && seen.positive == pivot.positive; });
  return found;
}

bool mentions_any(const Terms& terms, Concept term, const IdSet<Symbol>& names) {
  bool found = false;
  for_each_occurrence(terms, term, [&](Pivot pivot) { found = found || names.contains(pivot.name); });
  return found;
}

Size occurrences(const Terms& terms, Concept term, Pivot pivot) {
  if (!terms.may_hold(term, pivot)) return 0;
  Size count = is_at_head(terms, term, pivot) ? 1 : 0;
  for (const Concept operand : terms.operands(term)) count += occurrences(terms, operand, pivot);
  return count;
}

bool has_role_conjunction(const Terms& terms, Concept term) {
  return any_subterm(terms, term, [&](Concept part) {
    return terms.has_role(part) && terms.roles.kind(terms.role(part)) == RoleKind::Conjunction;
  });
}

std::vector<Concept> holders(const Terms& terms, Concept body, Pivot pivot) {
  return filtered(terms.disjuncts(body), [&](Concept disjunct) { return occurs(terms, disjunct, pivot); });
}

}  // namespace elide
