#include "src/frontend/el_profile.hpp"

#include <algorithm>
#include <map>

namespace elide {
namespace {

using enum Construct;

bool is_el_datatype(std::string_view iri) {
  constexpr auto of_xsd = std::to_array<std::string_view>(
      {"decimal", "integer", "nonNegativeInteger", "string", "normalizedString", "token", "Name", "NCName", "NMTOKEN",
       "hexBinary", "base64Binary", "anyURI", "dateTime", "dateTimeStamp"});
  return !iri.starts_with(vocabulary::xsd) || has(of_xsd, iri.substr(vocabulary::xsd.size()));
}

using RolesAbove = std::multimap<Expr, Expr>;

std::vector<Expr> roles_above(const RolesAbove& parents, Expr role) {
  std::vector<Expr> found{role};
  for (std::size_t next = 0; next < found.size(); ++next) {
    for (auto [entry, last] = parents.equal_range(found[next]); entry != last; ++entry) {
      if (!has(found, entry->second)) found.push_back(entry->second);
    }
  }
  return found;
}

}  // namespace

bool is_in_el_grammar(const Expressions& expressions, Expr expr) {
  const std::span<const Expr> arguments = expressions.arguments(expr);
  switch (expressions.construct(expr)) {
    case Entity:
      return !expressions.is_blank(expr) &&
             (expressions.kind(expr) != EntityKind::Datatype || is_el_datatype(expressions.text(expr)));
    case ObjectOneOf:
    case DataOneOf:
      return arguments.size() == 1 && is_in_el_grammar(expressions, arguments[0]);
    case String:
    case LanguageTag:
    case Literal:
    case ObjectKeys:
    case DataKeys:
    case ObjectPropertyChain:
    case DataIntersectionOf:
    case ObjectIntersectionOf:
    case ObjectSomeValuesFrom:
    case ObjectHasValue:
    case ObjectHasSelf:
    case DataSomeValuesFrom:
    case DataHasValue:
    case SubObjectPropertyOf:
    case EquivalentObjectProperties:
    case ObjectPropertyDomain:
    case ObjectPropertyRange:
    case ReflexiveObjectProperty:
    case TransitiveObjectProperty:
    case SubDataPropertyOf:
    case EquivalentDataProperties:
    case DataPropertyDomain:
    case DataPropertyRange:
    case FunctionalDataProperty:
    case DatatypeDefinition:
    case EquivalentClasses:
    case SubClassOf:
    case DisjointClasses:
    case HasKey:
    case ClassAssertion:
    case ObjectPropertyAssertion:
    case NegativeObjectPropertyAssertion:
    case DataPropertyAssertion:
    case NegativeDataPropertyAssertion:
    case SameIndividual:
    case DifferentIndividuals:
      return std::ranges::all_of(arguments, [&](Expr part) { return is_in_el_grammar(expressions, part); });
    default:
      return false;
  }
}

std::vector<UnstatedRange> unstated_ranges(Expressions& expressions, std::span<const Axiom> axioms) {
  RolesAbove parents;
  std::vector<std::pair<Expr, Expr>> chains;  // The last link, and the role above the chain.
  std::vector<Expr> ranges;
  for (const Axiom& axiom : axioms) {
    const Construct construct = expressions.construct(axiom.expr);
    const std::span<const Expr> parts = expressions.arguments(axiom.expr);
    if (construct == ObjectPropertyRange) {
      ranges.push_back(axiom.expr);
    } else if (construct == EquivalentObjectProperties) {
      for (const Expr other : parts) parents.insert({{parts[0], other}, {other, parts[0]}});
    } else if (construct == SubObjectPropertyOf && expressions.construct(parts[0]) == ObjectPropertyChain) {
      chains.emplace_back(expressions.arguments(parts[0]).back(), parts[1]);
    } else if (construct == SubObjectPropertyOf) {
      parents.emplace(parts[0], parts[1]);
    }
  }

  std::vector<UnstatedRange> found;
  for (const auto& [last, super] : chains) {
    const std::vector<Expr> above_chain = roles_above(parents, super);
    const std::vector<Expr> above_link = roles_above(parents, last);
    IdSet<Expr> stated;
    for (const Expr range : ranges) {
      if (has(above_link, expressions.arguments(range)[0])) stated.insert(expressions.arguments(range)[1]);
    }
    for (const Expr range : ranges) {
      const std::span<const Expr> parts = expressions.arguments(range);
      if (has(above_chain, parts[0]) && !stated.contains(parts[1])) {
        found.push_back({.stated = range, .missing = expressions.make(ObjectPropertyRange, {last, parts[1]})});
      }
    }
  }
  return found;
}

}  // namespace elide
