#include "grammar/manchester/forms.hpp"

#include "grammar/text/utf8.hpp"

namespace elide::manchester {
namespace {

using enum Construct;
using K = EntityKind;

constexpr std::array section_table{
    Section{K::Class, "EquivalentTo:", EquivalentClasses},
    Section{K::Class, "SubClassOf:", SubClassOf},
    Section{K::Class, "DisjointWith:", DisjointClasses},
    Section{K::Class, "DisjointUnionOf:", DisjointUnion},
    Section{K::Class, "HasKey:", HasKey},
    Section{K::ObjectProperty, "SubPropertyOf:", SubObjectPropertyOf},
    Section{K::ObjectProperty, "SubPropertyChain:", ObjectPropertyChain},
    Section{K::ObjectProperty, "EquivalentTo:", EquivalentObjectProperties},
    Section{K::ObjectProperty, "DisjointWith:", DisjointObjectProperties},
    Section{K::ObjectProperty, "InverseOf:", InverseObjectProperties},
    Section{K::ObjectProperty, "Domain:", ObjectPropertyDomain},
    Section{K::ObjectProperty, "Range:", ObjectPropertyRange},
    Section{K::ObjectProperty, "Characteristics:", FunctionalObjectProperty, "Functional"},
    Section{K::ObjectProperty, "Characteristics:", InverseFunctionalObjectProperty, "InverseFunctional"},
    Section{K::ObjectProperty, "Characteristics:", ReflexiveObjectProperty, "Reflexive"},
    Section{K::ObjectProperty, "Characteristics:", IrreflexiveObjectProperty, "Irreflexive"},
    Section{K::ObjectProperty, "Characteristics:", SymmetricObjectProperty, "Symmetric"},
    Section{K::ObjectProperty, "Characteristics:", AsymmetricObjectProperty, "Asymmetric"},
    Section{K::ObjectProperty, "Characteristics:", TransitiveObjectProperty, "Transitive"},
    Section{K::DataProperty, "SubPropertyOf:", SubDataPropertyOf},
    Section{K::DataProperty, "EquivalentTo:", EquivalentDataProperties},
    Section{K::DataProperty, "DisjointWith:", DisjointDataProperties},
    Section{K::DataProperty, "Domain:", DataPropertyDomain},
    Section{K::DataProperty, "Range:", DataPropertyRange},
    Section{K::DataProperty, "Characteristics:", FunctionalDataProperty, "Functional"},
    Section{K::AnnotationProperty, "SubPropertyOf:", SubAnnotationPropertyOf},
    Section{K::AnnotationProperty, "Domain:", AnnotationPropertyDomain},
    Section{K::AnnotationProperty, "Range:", AnnotationPropertyRange},
    Section{K::NamedIndividual, "Types:", ClassAssertion},
    Section{K::NamedIndividual, "Facts:", ObjectPropertyAssertion},
    Section{K::NamedIndividual, "Facts:", NegativeObjectPropertyAssertion},
    Section{K::NamedIndividual, "Facts:", DataPropertyAssertion},
    Section{K::NamedIndividual, "Facts:", NegativeDataPropertyAssertion},
    Section{K::NamedIndividual, "SameAs:", SameIndividual},
    Section{K::NamedIndividual, "DifferentFrom:", DifferentIndividuals},
    Section{K::Datatype, "EquivalentTo:", DatatypeDefinition},
};

bool can_spell(const Expressions& expressions, Expr expr) {
  const std::span<const Expr> parts = expressions.arguments(expr);
  switch (expressions.construct(expr)) {
    case Annotation:
    case AnnotationAssertion:
      if (expressions.is_blank(parts.back())) return false;
      break;
    case DataSomeValuesFrom:
    case DataAllValuesFrom:
      if (parts.size() > 2) return false;
      break;
    case FacetRestriction:
      return std::ranges::any_of(facets(),
                                 [&](const auto& facet) { return facet.second == expressions.text(parts[0]); });
    case DataRangeAtom:
    case ObjectPropertyAtom:
      if (!expressions.is_entity(parts[0])) return false;
      break;
    case BuiltInAtom:
      return expressions.text(parts[0]).starts_with("http://www.w3.org/2003/11/swrlb#");
    case Body:
    case Head:
      if (parts.empty()) return false;
      break;
    case DLSafeRule:
    case DatatypeDefinition:
    case Declaration:
      if (!expressions.annotations(expr).empty()) return false;
      break;
    case HasKey:
      if (expressions.arguments(parts[1]).empty() && expressions.arguments(parts[2]).empty()) return false;
      break;
    default:
      break;
  }
  return std::ranges::all_of(expressions.children(expr), [&](Expr child) { return can_spell(expressions, child); });
}

/// The same statement about the inverse of each property, so that an inverse at the head of a frame becomes a name.
Expr mirrored(Expressions& expressions, Construct construct, std::vector<Expr> parts) {
  const auto inverse = [&](Expr role) {
    return expressions.is_entity(role) ? expressions.make(ObjectInverseOf, {role}) : expressions.arguments(role)[0];
  };
  for (Expr& part : parts) {
    if (expressions.fits(part, Sort::Role)) {
      part = inverse(part);
    } else if (expressions.construct(part) == ObjectPropertyChain) {
      std::vector<Expr> links(expressions.arguments(part).rbegin(), expressions.arguments(part).rend());
      std::ranges::transform(links, links.begin(), inverse);
      part = expressions.make(ObjectPropertyChain, links);
    }
  }
  for (const auto& [one, other] : {std::pair(ObjectPropertyDomain, ObjectPropertyRange),
                                   {FunctionalObjectProperty, InverseFunctionalObjectProperty}}) {
    if (construct == one || construct == other) return expressions.make(construct == one ? other : one, parts);
  }
  return expressions.make(construct, parts);
}

}  // namespace

std::span<const Section> sections() { return section_table; }

const Twins* twins_for(std::span<const Twins> table, Construct construct) {
  const auto found = std::ranges::find_if(
      table, [&](const Twins& row) { return row.for_objects == construct || row.for_data == construct; });
  return found == table.end() ? nullptr : &*found;
}

std::span<const std::pair<std::string_view, std::string>> facets() {
  const auto xsd = [](std::string_view word, const char* local) {
    return std::pair(word, std::string(vocabulary::xsd) + local);
  };
  static const std::array table{xsd("<=", "maxInclusive"),
                                xsd("<", "maxExclusive"),
                                xsd(">=", "minInclusive"),
                                xsd(">", "minExclusive"),
                                xsd("length", "length"),
                                xsd("minLength", "minLength"),
                                xsd("maxLength", "maxLength"),
                                xsd("pattern", "pattern"),
                                xsd("totalDigits", "totalDigits"),
                                xsd("fractionDigits", "fractionDigits"),
                                std::pair(std::string_view("langRange"), std::string(vocabulary::rdf) + "langRange")};
  return table;
}

bool is_reserved(std::string_view word) {
  // Most of these the OWL API takes in any case. To it a bare Thing is owl:Thing, whatever the file declares.
  constexpr std::array<std::string_view, 28> reserved{
      "and",      "or",      "not",   "that",   "inverse", "inv",     "of",   "o",     "some",   "only",
      "onlysome", "value",   "self",  "min",    "max",     "exactly", "true", "false", "sameas", "differentfrom",
      "integer",  "decimal", "float", "string", "thing",   "nothing", "inff", "nanf"};
  return has(reserved, lowered(word));
}

Expr frame_of(const Expressions& expressions, Expr axiom) {
  const Construct construct = expressions.construct(axiom);
  const std::span<const Expr> parts = expressions.arguments(axiom);
  if (construct == DLSafeRule || (twins_for(lists, construct) != nullptr && parts.size() != 2)) return none<Expr>;
  const bool is_second = (construct >= ClassAssertion && construct <= NegativeDataPropertyAssertion) ||
                         expressions.construct(parts[0]) == ObjectPropertyChain;
  const Expr subject = parts[is_second ? 1 : 0];
  return expressions.is_entity(subject) ? subject : none<Expr>;
}

bool is_native(const Expressions& expressions, Expr statement) {
  const Construct construct = expressions.construct(statement);
  if (!can_spell(expressions, statement)) return false;
  if (construct == Annotation || construct == AnnotationAssertion || construct == DLSafeRule) return true;
  if (construct == Declaration) {
    return !vocabulary::built_in_kind(expressions.text(expressions.arguments(statement)[0]));
  }
  return twins_for(lists, construct) != nullptr ? expressions.arguments(statement).size() > 1
                                                : frame_of(expressions, statement) != none<Expr>;
}

Expr stand_in(Expressions& expressions, Expr axiom) {
  const Construct construct = expressions.construct(axiom);
  if (!is_logical_axiom(construct)) return none<Expr>;
  Expr result = expressions.annotated(axiom, {});
  const std::span<const Expr> parts = expressions.arguments(axiom);
  if (is_native(expressions, result)) return result;
  if (construct == SubClassOf) {
    result = expressions.make(EquivalentClasses, {parts[0], expressions.make(ObjectIntersectionOf, parts)});
  } else if (construct <= TransitiveObjectProperty) {
    result = mirrored(expressions, construct, {parts.begin(), parts.end()});
  }
  return is_native(expressions, result) ? result : none<Expr>;
}

}  // namespace elide::manchester
