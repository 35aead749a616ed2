#include "src/entailment/told_roles.hpp"

#include <set>

namespace elide {

using enum Construct;

DirectedRole directed_role(const Expressions& expressions, Expr role) {
  const bool is_inverse = !expressions.is_entity(role);
  return {.name = expressions.symbol(is_inverse ? expressions.arguments(role)[0] : role), .is_inverse = is_inverse};
}

ToldRoles::ToldRoles(const Expressions& expressions, std::span<const Expr> axioms) {
  for (const Expr axiom : axioms) {
    const Construct construct = expressions.construct(axiom);
    const std::span<const Expr> parts = expressions.arguments(axiom);
    const auto role = [&](std::size_t at) { return directed_role(expressions, parts[at % parts.size()]); };
    switch (construct) {
      case SubObjectPropertyOf:
      case SubDataPropertyOf:
        if (expressions.construct(parts[0]) != ObjectPropertyChain) include(role(1), role(0));
        break;
      case EquivalentObjectProperties:
      case EquivalentDataProperties:
        for (std::size_t at = 0; at < parts.size(); ++at) include(role(at + 1), role(at));
        break;
      case InverseObjectProperties:
        include(role(1).inverse(), role(0));
        include(role(0), role(1).inverse());
        break;
      case SymmetricObjectProperty:
        include(role(0).inverse(), role(0));
        break;
      case InverseFunctionalObjectProperty:
        characterised_[FunctionalObjectProperty].push_back(role(0).inverse());
        break;
      case FunctionalObjectProperty:
      case FunctionalDataProperty:
        characterised_[construct].push_back(role(0));
        break;
      case ReflexiveObjectProperty:
      case IrreflexiveObjectProperty:
      case AsymmetricObjectProperty:
      case TransitiveObjectProperty:
        characterised_[construct].push_back(role(0));
        characterised_[construct].push_back(role(0).inverse());
        break;
      default:
        break;
    }
  }
}

void ToldRoles::include(DirectedRole super, DirectedRole sub) {
  directly_above_[sub].push_back(super);
  directly_above_[sub.inverse()].push_back(super.inverse());
}

const std::vector<DirectedRole>& ToldRoles::above(DirectedRole role) {
  const auto [entry, is_new] = above_.try_emplace(role);
  if (!is_new) return entry->second;
  std::set<DirectedRole> reached{role};
  for (std::vector<DirectedRole> open{role}; !open.empty();) {
    const DirectedRole next = open.back();
    open.pop_back();
    for (const DirectedRole super : directly_above_[next]) {
      if (reached.insert(super).second) open.push_back(super);
    }
  }
  entry->second.assign(reached.begin(), reached.end());
  return entry->second;
}

bool ToldRoles::has_characteristic(DirectedRole role, Construct characteristic) {
  if (characteristic == SymmetricObjectProperty) return includes(role.inverse(), role);
  const bool is_backwards = characteristic == InverseFunctionalObjectProperty;
  const DirectedRole asked = is_backwards ? role.inverse() : role;
  const auto passes_it_on = [&](DirectedRole told) {
    if (characteristic == TransitiveObjectProperty) return are_equivalent(asked, told);
    return characteristic == ReflexiveObjectProperty ? includes(asked, told) : includes(told, asked);
  };
  return std::ranges::any_of(characterised_[is_backwards ? FunctionalObjectProperty : characteristic], passes_it_on);
}

}  // namespace elide
