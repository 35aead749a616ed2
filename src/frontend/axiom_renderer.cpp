#include "src/frontend/axiom_renderer.hpp"

#include <algorithm>

#include "calculus/rules/semantic/surfacing.hpp"
#include "calculus/simplify/clausal_form.hpp"

namespace elide {
namespace {

using enum Construct;

/// How hard a term is to read: negated names count most, then unions and universals.
Size awkwardness(const Terms& terms, Concept term) {
  Size total = 0;
  if (is_negation(terms.kind(term))) total = terms.is_atom(term) && term != Concept::Bottom ? 3 : 1;
  for (const Concept operand : terms.operands(term)) total += awkwardness(terms, operand);
  return total;
}

bool is_inverse(const Terms& terms, Role role) { return terms.roles.kind(role) == RoleKind::Inverse; }

}  // namespace

Expr AxiomRenderer::axiom(const Clause& clause) {
  if (clause.is_about_roles()) return role_axiom(clause);
  if (const Concept subject = anchor(terms_, clause.body); subject != none<Concept> && terms_.is_anonymous(subject)) {
    return anonymous_assertion(negate(subject), terms_.without(clause.body, subject));
  }
  if (is_el_) return el_axiom(clause.body);
  const Concept body = without_inverses_at_top(terms_, clause.body);
  if (const Concept subject = anchor(terms_, body); subject != none<Concept>) {
    return assertion(negate(subject), terms_.without(body, subject));
  }
  const std::optional<Expr> special = about_a_role(body);
  return special ? *special : inclusion(body);
}

/// Nothing is turned or negated, so that no ∀, ¬ or ⊔ comes in.
Expr AxiomRenderer::el_axiom(Concept body) {
  const Concept subject = anchor(terms_, body);
  const Concept claim = subject == none<Concept> ? body : terms_.without(body, subject);
  if (subject != none<Concept> && is_in_el(terms_, claim)) return assertion(negate(subject), claim);
  const bool is_range = terms_.kind(body) == Kind::All && is_in_el(terms_, terms_.filler(body));
  const bool is_reflexivity = terms_.kind(body) == Kind::Self;
  const std::optional<Expr> special = is_range || is_reflexivity ? about_a_role(body) : std::nullopt;
  return special ? *special : inclusion(body);
}

Expr AxiomRenderer::role_axiom(const Clause& clause) {
  const Expr sub = renderer_.expression(clause.sub);
  const Expr super = renderer_.expression(clause.super);
  const bool mirrored = clause.super == terms_.roles.inverse(clause.sub);
  if (clause.form == ClauseForm::Disjoint) {
    return mirrored ? expressions_.make(AsymmetricObjectProperty, {sub})
                    : expressions_.make(DisjointObjectProperties, {sub, super});
  }
  if (mirrored) return expressions_.make(SymmetricObjectProperty, {sub});
  if (std::ranges::equal(terms_.roles.parts(clause.sub), std::array{clause.super, clause.super})) {
    return expressions_.make(TransitiveObjectProperty, {super});
  }
  return expressions_.make(SubObjectPropertyOf, {sub, super});
}

Expr AxiomRenderer::assertion(Concept subject, Concept claim) {
  Expr first = renderer_.entity(terms_.symbol(subject));
  const bool denied = is_negation(terms_.kind(claim));
  const Concept stated = denied ? negate(claim) : claim;
  if (terms_.kind(stated) == Kind::Nominal) {
    return expressions_.make(denied ? DifferentIndividuals : SameIndividual,
                             {first, renderer_.entity(terms_.symbol(stated))});
  }
  if (terms_.is_has_value(stated)) {
    Expr second = renderer_.entity(terms_.symbol(terms_.filler(stated)));
    Role role = terms_.role(stated);
    if (is_inverse(terms_, role)) {
      role = terms_.roles.inverse(role);
      std::swap(first, second);
    }
    return expressions_.make(denied ? NegativeObjectPropertyAssertion : ObjectPropertyAssertion,
                             {renderer_.expression(role), first, second});
  }
  return expressions_.make(ClassAssertion, {renderer_.expression(claim), first});
}

/// OWL 2 DL has no equality or negative assertion of an anonymous individual, and few edges from one to named ones.
Expr AxiomRenderer::anonymous_assertion(Concept subject, Concept claim) {
  if (terms_.kind(claim) == Kind::Some && terms_.is_anonymous(terms_.filler(claim))) return assertion(subject, claim);
  return expressions_.make(ClassAssertion, {renderer_.expression(claim), renderer_.entity(terms_.symbol(subject))});
}

Expr AxiomRenderer::on_role(Construct forwards, Construct backwards, Role role, std::optional<Concept> term) {
  const bool inverse = is_inverse(terms_, role);
  std::vector<Expr> arguments{renderer_.expression(inverse ? terms_.roles.inverse(role) : role)};
  if (term) arguments.push_back(renderer_.expression(*term));
  return expressions_.make(inverse ? backwards : forwards, arguments);
}

/// Ranges and the characteristics of roles.
std::optional<Expr> AxiomRenderer::about_a_role(Concept body) {
  if (!terms_.has_role(body) || terms_.is_global(body)) return std::nullopt;
  const Role role = terms_.role(body);
  switch (terms_.kind(body)) {
    case Kind::Self:
      return on_role(ReflexiveObjectProperty, ReflexiveObjectProperty, role);
    case Kind::NotSelf:
      return on_role(IrreflexiveObjectProperty, IrreflexiveObjectProperty, role);
    case Kind::AllBut:
      if (terms_.count(body) != 2 || terms_.filler(body) != Concept::Bottom) return std::nullopt;
      return on_role(FunctionalObjectProperty, InverseFunctionalObjectProperty, role);
    case Kind::All:
      if (terms_.filler(body) == Concept::Bottom) return std::nullopt;
      return on_role(ObjectPropertyRange, ObjectPropertyDomain, role, terms_.filler(body));
    default:
      return std::nullopt;
  }
}

AxiomRenderer::Sides AxiomRenderer::sides(Concept body) {
  Sides result;
  for (const Concept disjunct : terms_.disjuncts(body)) {
    if (awkwardness(terms_, negate(disjunct)) < awkwardness(terms_, disjunct)) {
      result.left.push_back(negate(disjunct));
    } else {
      result.right.push_back(disjunct);
    }
  }
  // Rather A ⊑ ∃r.¬B than A ⊓ ∀r.B ⊑ ⊥, and rather A ⊑ ≤1 r than A ⊓ ≥2 r ⊑ ⊥.
  if (result.right.empty()) {
    const auto found = std::ranges::find_if(result.left, [&](Concept term) {
      return terms_.kind(term) == Kind::All || terms_.kind(term) == Kind::AtLeast || terms_.kind(term) == Kind::AllBut;
    });
    if (found != result.left.end()) {
      result.right.push_back(negate(*found));
      result.left.erase(found);
    }
  }
  return result;
}

Expr AxiomRenderer::inclusion(Concept body) {
  const Sides both = sides(body);
  const Concept sub = terms_.conjunction(both.left);
  const Concept super = terms_.disjunction(both.right);
  if (super == Concept::Bottom && both.left.size() == 2 &&
      std::ranges::none_of(both.left, [&](Concept term) { return terms_.has_role(term); })) {
    return expressions_.make(DisjointClasses, {renderer_.expression(both.left[0]), renderer_.expression(both.left[1])});
  }
  if (super != Concept::Bottom && terms_.kind(sub) == Kind::Some && terms_.filler(sub) == Concept::Top) {
    return on_role(ObjectPropertyDomain, ObjectPropertyRange, terms_.role(sub), super);
  }
  if (terms_.kind(sub) == Kind::Data && expressions_.construct(terms_.restriction(sub)) == DataSomeValuesFrom) {
    const std::span<const Expr> arguments = expressions_.arguments(terms_.restriction(sub));
    if (expressions_.is(arguments[1], Symbols::any_literal)) {
      return expressions_.make(DataPropertyDomain, {arguments[0], renderer_.expression(super)});
    }
  }
  return expressions_.make(SubClassOf, {renderer_.expression(sub), renderer_.expression(super)});
}

}  // namespace elide
