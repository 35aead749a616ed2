#include "src/entailment/konclude_fragment.hpp"

#include <map>

namespace elide {
namespace {

using enum Construct;

/// No larger cardinality was tested.
constexpr std::size_t most_cardinality_digits = 3;

/// OWL 2 asks for two or more different operands, and reasoners differ on what anything else means.
bool are_several(std::span<const Expr> operands) {
  return operands.size() > 1 && std::ranges::adjacent_find(operands) == operands.end();
}

/// Does a union, or a nominal of several individuals, occur negatively?
bool has_negative_union(const Expressions& expressions, Expr expr, bool is_positive) {
  const Construct construct = expressions.construct(expr);
  const std::span<const Expr> parts = expressions.arguments(expr);
  const auto in_any_part = [&](bool sign) {
    return std::ranges::any_of(parts, [&](Expr part) { return has_negative_union(expressions, part, sign); });
  };
  switch (construct) {
    case ObjectUnionOf:
    case ObjectOneOf:
      return (!is_positive && parts.size() > 1) || in_any_part(is_positive);
    case ObjectComplementOf:
    case DisjointClasses:
      return in_any_part(!is_positive);
    case SubClassOf:
      return has_negative_union(expressions, parts[0], false) || has_negative_union(expressions, parts[1], true);
    case EquivalentClasses:
      return in_any_part(true) || in_any_part(false);
    case DisjointUnion:
      return true;
    default:
      return in_any_part(is_positive);
  }
}

Trust wholly_if(bool is_listed) { return is_listed ? Trust::ProofsAndDenials : Trust::None; }
Trust proofs_if(bool is_listed) { return is_listed ? Trust::Proofs : Trust::None; }

}  // namespace

KoncludeFragment::KoncludeFragment(const Expressions& expressions, std::span<const Expr> axioms)
    : expressions_(expressions) {
  std::vector<Symbol> open;
  std::multimap<Symbol, Expr> leads_up;
  for (const Expr axiom : axioms) {
    const Construct construct = expressions.construct(axiom);
    if (construct == TransitiveObjectProperty) {
      expressions.for_each_symbol(axiom, [&](Symbol role) { open.push_back(role); });
    } else if (construct == EquivalentObjectProperties || construct == InverseObjectProperties) {
      expressions.for_each_symbol(axiom, [&](Symbol role) { leads_up.emplace(role, axiom); });
    } else if (construct == SubObjectPropertyOf) {
      const std::span<const Expr> parts = expressions.arguments(axiom);
      // Konclude is given no chains.
      if (expressions.construct(parts[0]) == ObjectPropertyChain) continue;
      expressions.for_each_symbol(parts[0], [&](Symbol role) { leads_up.emplace(role, parts[1]); });
    }
  }
  while (!open.empty()) {
    const Symbol role = open.back();
    open.pop_back();
    if (!above_transitive_.insert(role)) continue;
    for (auto [entry, last] = leads_up.equal_range(role); entry != last; ++entry) {
      expressions.for_each_symbol(entry->second, [&](Symbol super) { open.push_back(super); });
    }
  }
}

bool KoncludeFragment::are_simple(std::span<const Expr> roles) const {
  return std::ranges::none_of(roles, [&](Expr role) { return expressions_.mentions(role, above_transitive_); });
}

bool KoncludeFragment::is_listed_entity(Expr entity) const {
  switch (expressions_.kind(entity)) {
    case EntityKind::Class:
    case EntityKind::NamedIndividual:
    case EntityKind::AnonymousIndividual:
      return true;
    case EntityKind::ObjectProperty:
      return !Symbols::is_built_in(expressions_.symbol(entity));
    default:
      return false;
  }
}

Trust KoncludeFragment::trust_in_construct(Expr expr) const {
  const std::span<const Expr> parts = expressions_.arguments(expr);
  switch (expressions_.construct(expr)) {
    case Entity:
      return wholly_if(is_listed_entity(expr));
    case ObjectInverseOf:
    case ObjectComplementOf:
    case ObjectSomeValuesFrom:
    case ObjectAllValuesFrom:
    case ObjectHasValue:
    case SubClassOf:
    case SubObjectPropertyOf:
    case InverseObjectProperties:
    case ObjectPropertyDomain:
    case ObjectPropertyRange:
    case SymmetricObjectProperty:
    case TransitiveObjectProperty:
    case ClassAssertion:
    case ObjectPropertyAssertion:
    case NegativeObjectPropertyAssertion:
      return Trust::ProofsAndDenials;
    case ObjectOneOf:
      return wholly_if(!parts.empty());
    case ObjectIntersectionOf:
    case ObjectUnionOf:
    case EquivalentClasses:
    case DisjointClasses:
    case EquivalentObjectProperties:
    case SameIndividual:
    case DifferentIndividuals:
      return wholly_if(are_several(parts));
    case DisjointUnion:
      return wholly_if(are_several(parts.subspan(1)));
    case Number:
      return proofs_if(expressions_.text(expr).size() <= most_cardinality_digits);
    case ObjectMinCardinality:
    case ObjectMaxCardinality:
    case ObjectExactCardinality: {
      const bool is_unqualified = parts.size() == 2 || expressions_.is(parts[2], Symbols::thing);
      return proofs_if(is_unqualified && are_simple(parts.subspan(1, 1)));
    }
    case ReflexiveObjectProperty:
      return Trust::Proofs;
    case ObjectHasSelf:
    case FunctionalObjectProperty:
    case InverseFunctionalObjectProperty:
    case IrreflexiveObjectProperty:
    case AsymmetricObjectProperty:
      return proofs_if(are_simple(parts));
    case DisjointObjectProperties:
      return proofs_if(are_simple(parts) && are_several(parts));
    default:
      return Trust::None;
  }
}

Trust KoncludeFragment::trust_in(Expr expr) const {
  Trust least = has_negative_union(expressions_, expr, true) ? Trust::Proofs : Trust::ProofsAndDenials;
  for (std::vector<Expr> open{expr}; !open.empty();) {
    const Expr next = open.back();
    open.pop_back();
    least = std::min(least, trust_in_construct(next));
    std::ranges::copy(expressions_.arguments(next), std::back_inserter(open));
  }
  return least;
}

}  // namespace elide
