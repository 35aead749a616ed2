#include "src/frontend/fragment.hpp"

#include <algorithm>

#include "src/frontend/el_profile.hpp"

namespace elide {
namespace {

bool allows(const Logic& logic, Construct construct) {
  using enum Construct;
  switch (construct) {
    case SubClassOf:
    case EquivalentClasses:
    case ObjectPropertyDomain:
    case ObjectIntersectionOf:
    case ObjectSomeValuesFrom:
      return true;
    case DisjointClasses:
    case DisjointUnion:
    case ObjectUnionOf:
    case ObjectComplementOf:
    case ObjectAllValuesFrom:
      return logic.booleans;
    case ObjectPropertyRange:
      return logic.booleans || logic.inverses;
    case ObjectInverseOf:
      return logic.inverses;
    case SubObjectPropertyOf:
    case EquivalentObjectProperties:
      return logic.hierarchy;
    case InverseObjectProperties:
    case SymmetricObjectProperty:
      return logic.hierarchy && logic.inverses;
    case ObjectOneOf:
    case ObjectHasValue:
    case ClassAssertion:
    case ObjectPropertyAssertion:
      return logic.nominals;
    default:
      return false;
  }
}

}  // namespace

bool is_within(const Expressions& expressions, Expr expr, const Logic& logic) {
  if (logic.is_el_profile) return is_in_el_grammar(expressions, expr);
  if (expressions.is_entity(expr)) {
    const Symbol symbol = expressions.symbol(expr);
    return symbol != Symbols::top_role && symbol != Symbols::bottom_role &&
           (symbol != Symbols::nothing || logic.booleans);
  }
  return allows(logic, expressions.construct(expr)) &&
         std::ranges::all_of(expressions.arguments(expr),
                             [&](Expr argument) { return is_within(expressions, argument, logic); });
}

std::vector<Axiom> restrict_to(Ontology& ontology, const Logic& logic) {
  Expressions& expressions = ontology.expressions;
  std::vector<Axiom> dropped;
  const auto drop_if = [&](const auto& is_outside) {
    std::ranges::copy_if(ontology.axioms, std::back_inserter(dropped), is_outside);
    std::erase_if(ontology.axioms, is_outside);
  };
  drop_if([&](const Axiom& axiom) {
    return expressions.is_logical(axiom.expr) && !is_within(expressions, axiom.expr, logic);
  });
  while (logic.is_el_profile) {
    const std::vector<UnstatedRange> ranges = unstated_ranges(expressions, ontology.axioms);
    if (ranges.empty()) break;
    IdSet<Expr> ruled_out;
    for (const UnstatedRange& range : ranges) ruled_out.insert(range.stated);
    drop_if([&](const Axiom& axiom) { return ruled_out.contains(axiom.expr); });
  }
  return dropped;
}

}  // namespace elide
