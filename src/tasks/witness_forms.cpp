#include "src/tasks/witness_forms.hpp"

#include "calculus/logic/containers.hpp"

namespace elide {

WitnessForm form_of_witness(const Expressions& expressions, Expr axiom) {
  using enum Construct;
  const Construct construct = expressions.construct(axiom);
  const std::span<const Expr> parts = expressions.arguments(axiom);
  const auto are_names = [&](std::span<const Expr> some) {
    return std::ranges::all_of(some, [&](Expr part) { return expressions.is_entity(part); });
  };
  constexpr std::array orderings{SubClassOf,          EquivalentClasses,
                                 SubObjectPropertyOf, EquivalentObjectProperties,
                                 SubDataPropertyOf,   EquivalentDataProperties};
  if (has(orderings, construct) && are_names(parts)) return WitnessForm::Hierarchy;
  const bool is_link = construct == SubClassOf && expressions.is_entity(parts[0]) &&
                       expressions.construct(parts[1]) == ObjectSomeValuesFrom &&
                       are_names(expressions.arguments(parts[1]));
  return is_link ? WitnessForm::Link : WitnessForm::Other;
}

InverseNames::InverseNames(Expressions& expressions, std::span<const Expr> axioms) : expressions_(expressions) {
  for (const Expr axiom : axioms) {
    const std::span<const Expr> roles = expressions.arguments(axiom);
    inverses_.emplace(roles.front(), Inverse{roles.back(), axiom});
    inverses_.emplace(roles.back(), Inverse{roles.front(), axiom});
  }
}

Expr InverseNames::renamed(Expr axiom, std::vector<Expr>& used) {
  // An axiom that relates a role to its own inverse would be left with nothing to say.
  const std::span<const Expr> parts = expressions_.arguments(axiom);
  std::vector<Expr> needed;
  std::vector<Expr> named = mapped(parts, [&](Expr part) { return with_names(part, needed); });
  sort_unique(named);
  return needed.empty() || named.size() < parts.size() ? axiom : with_names(axiom, used);
}

Expr InverseNames::with_names(Expr expr, std::vector<Expr>& used) {
  const std::span<const Expr> parts = expressions_.children(expr);
  if (expressions_.construct(expr) == Construct::ObjectInverseOf) {
    const auto found = inverses_.find(parts[0]);
    if (found == inverses_.end()) return expr;
    add_new(used, std::array{found->second.axiom});
    return found->second.name;
  }
  const std::vector<Expr> named = mapped(parts, [&](Expr part) { return with_names(part, used); });
  return std::ranges::equal(named, parts) ? expr : expressions_.make(expressions_.construct(expr), named);
}

}  // namespace elide
