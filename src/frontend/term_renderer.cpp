#include "src/frontend/term_renderer.hpp"

namespace elide {

using enum Construct;

Expr TermRenderer::expression(Concept term) {
  if (terms_.kind(term) == Kind::Name) return entity(terms_.symbol(term));
  if (const auto known = memo_.find(term); known != memo_.end()) return known->second;
  const Expr expr = build(term);
  memo_.emplace(term, expr);
  return expr;
}

Expr TermRenderer::build(Concept term) {
  switch (const Kind kind = terms_.kind(term)) {
    case Kind::Top:
      return entity(Symbols::thing);
    case Kind::Bottom:
      return entity(Symbols::nothing);
    case Kind::Nominal:
      return expressions_.make(ObjectOneOf, {entity(terms_.symbol(term))});
    case Kind::Data:
      return terms_.restriction(term);
    case Kind::Self:
      return expressions_.make(ObjectHasSelf, {expression(terms_.role(term))});
    case Kind::And:
      return intersection(term);
    case Kind::Or:
      return alternatives(term);
    case Kind::Some:
    case Kind::All: {
      const Expr role = expression(terms_.role(term));
      const Concept filler = terms_.filler(term);
      if (kind == Kind::Some && terms_.kind(filler) == Kind::Nominal) {
        return expressions_.make(ObjectHasValue, {role, entity(terms_.symbol(filler))});
      }
      return expressions_.make(kind == Kind::Some ? ObjectSomeValuesFrom : ObjectAllValuesFrom,
                               {role, expression(filler)});
    }
    case Kind::AtLeast:
      return cardinality(ObjectMinCardinality, terms_.count(term), terms_.role(term), terms_.filler(term));
    case Kind::AllBut:
      return cardinality(ObjectMaxCardinality, terms_.count(term) - 1, terms_.role(term), negate(terms_.filler(term)));
    default:
      return expressions_.make(ObjectComplementOf, {expression(negate(term))});
  }
}

/// ≥n r.C beside ≤n r.C is written =n r.C.
Expr TermRenderer::intersection(Concept term) {
  std::vector<Concept> conjuncts = terms_.conjuncts(term);
  std::vector<Expr> operands;
  for (const Concept upper : terms_.operands(term)) {
    if (terms_.kind(upper) != Kind::AllBut) continue;
    const std::uint32_t count = terms_.count(upper) - 1;
    const Concept filler = negate(terms_.filler(upper));
    if (std::erase(conjuncts, terms_.at_least(count, terms_.role(upper), filler)) == 0) continue;
    std::erase(conjuncts, upper);
    operands.push_back(cardinality(ObjectExactCardinality, count, terms_.role(upper), filler));
  }
  for (const Concept conjunct : conjuncts) operands.push_back(expression(conjunct));
  return expressions_.make(ObjectIntersectionOf, operands);
}

Expr TermRenderer::alternatives(Concept term) {
  std::vector<Expr> operands;
  std::vector<Expr> individuals;
  for (const Concept disjunct : terms_.operands(term)) {
    if (terms_.kind(disjunct) == Kind::Nominal) {
      individuals.push_back(entity(terms_.symbol(disjunct)));
    } else {
      operands.push_back(expression(disjunct));
    }
  }
  if (!individuals.empty()) operands.push_back(expressions_.make(ObjectOneOf, individuals));
  return expressions_.make(ObjectUnionOf, operands);
}

Expr TermRenderer::cardinality(Construct construct, std::uint32_t count, Role role, Concept filler) {
  std::vector<Expr> arguments{expressions_.leaf(Number, std::to_string(count)), expression(role)};
  if (filler != Concept::Top) arguments.push_back(expression(filler));
  return expressions_.make(construct, arguments);
}

Expr TermRenderer::expression(Role role) {
  const Roles& roles = terms_.roles;
  switch (roles.kind(role)) {
    case RoleKind::Universal:
      return entity(Symbols::top_role);
    case RoleKind::Empty:
      return entity(Symbols::bottom_role);
    case RoleKind::Name:
      return entity(roles.symbol(role));
    case RoleKind::Inverse:
      return expressions_.make(ObjectInverseOf, {entity(roles.symbol(role))});
    case RoleKind::Conjunction:
      return conjunction(role);
    case RoleKind::Chain:
      break;
  }
  return expressions_.make(ObjectPropertyChain, mapped(roles.parts(role), [&](Role link) { return expression(link); }));
}

Expr TermRenderer::conjunction(Role role) {
  const auto [entry, is_new] = conjunctions_.try_emplace(role);
  if (is_new) {
    entry->second = entity(helpers_.make(EntityKind::ObjectProperty));
    for (const Role member : terms_.roles.parts(role)) {
      conjunction_axioms_.push_back(expressions_.make(SubObjectPropertyOf, {entry->second, expression(member)}));
    }
  }
  return entry->second;
}

}  // namespace elide
