#include "calculus/rules/semantic/surfacing.hpp"

#include "calculus/logic/expressions.hpp"

namespace elide {

std::optional<Concept> surface(Terms& terms, Concept body, Pivot pivot) {
  const auto can_pass = [&](Concept term) {
    return terms.kind(term) == Kind::All && !terms.roles.mentions(terms.role(term), pivot.name);
  };
  const std::vector<Concept> found = holders(terms, body, pivot);
  if (found.size() != 1 || !can_pass(found.front())) return std::nullopt;

  Concept inside = found.front();
  Concept outside = terms.without(body, inside);
  for (; can_pass(inside); inside = terms.filler(inside)) {
    outside = terms.all(terms.roles.inverse(terms.role(inside)), outside);
  }
  return terms.either(outside, inside);
}

Concept surface_once(Terms& terms, Concept body, Concept universal) {
  const Concept outside = terms.all(terms.roles.inverse(terms.role(universal)), terms.without(body, universal));
  return terms.either(outside, terms.filler(universal));
}

Concept without_inverses_at_top(Terms& terms, Concept body) {
  const auto is_backwards = [&](Concept term) {
    return terms.kind(term) == Kind::All && terms.roles.kind(terms.role(term)) == RoleKind::Inverse;
  };
  for (;;) {
    const std::vector<Concept> disjuncts = terms.disjuncts(body);
    const auto found = std::ranges::find_if(disjuncts, is_backwards);
    if (found == disjuncts.end()) return body;
    const Concept turned = surface_once(terms, body, *found);
    if (terms.depth(turned) >= max_nesting - 8) return body;
    body = turned;
  }
}

}  // namespace elide
