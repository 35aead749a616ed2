#include "calculus/logic/constructs.hpp"

#include <algorithm>

namespace elide {
namespace {

using C = Construct;
using S = Sort;

constexpr Slot one(Sort sort) { return {sort, false, false}; }
constexpr Slot maybe(Sort sort) { return {sort, true, false}; }
constexpr Slot several(Sort sort) { return {sort, false, true}; }
constexpr Slot any(Sort sort) { return {sort, true, true}; }

constexpr std::array shapes{
    Shape{C::Entity, "Entity", S::None, {}},
    Shape{C::Iri, "Iri", S::None, {}},
    Shape{C::Number, "Number", S::None, {}},
    Shape{C::String, "String", S::None, {}},
    Shape{C::LanguageTag, "LanguageTag", S::None, {}},
    Shape{C::Literal, "Literal", S::None, {}},
    Shape{C::FacetRestriction, "FacetRestriction", S::None, {one(S::Iri), one(S::Literal)}},
    Shape{C::ObjectKeys, "ObjectKeys", S::None, {any(S::Role)}},
    Shape{C::DataKeys, "DataKeys", S::None, {any(S::DataProperty)}},
    Shape{C::ObjectInverseOf, "ObjectInverseOf", S::Role, {one(S::RoleName)}},
    Shape{C::ObjectPropertyChain, "ObjectPropertyChain", S::RoleOrChain, {several(S::Role)}},
    Shape{C::DataIntersectionOf, "DataIntersectionOf", S::DataRange, {several(S::DataRange)}},
    Shape{C::DataUnionOf, "DataUnionOf", S::DataRange, {several(S::DataRange)}},
    Shape{C::DataComplementOf, "DataComplementOf", S::DataRange, {one(S::DataRange)}},
    Shape{C::DataOneOf, "DataOneOf", S::DataRange, {several(S::Literal)}},
    Shape{C::DatatypeRestriction, "DatatypeRestriction", S::DataRange, {one(S::Datatype), several(S::Facet)}},
    Shape{C::ObjectOneOf, "ObjectOneOf", S::Class, {several(S::Individual)}},
    Shape{C::ObjectComplementOf, "ObjectComplementOf", S::Class, {one(S::Class)}},
    Shape{C::ObjectIntersectionOf, "ObjectIntersectionOf", S::Class, {several(S::Class)}},
    Shape{C::ObjectUnionOf, "ObjectUnionOf", S::Class, {several(S::Class)}},
    Shape{C::ObjectSomeValuesFrom, "ObjectSomeValuesFrom", S::Class, {one(S::Role), one(S::Class)}},
    Shape{C::ObjectAllValuesFrom, "ObjectAllValuesFrom", S::Class, {one(S::Role), one(S::Class)}},
    Shape{C::ObjectHasValue, "ObjectHasValue", S::Class, {one(S::Role), one(S::Individual)}},
    Shape{C::ObjectHasSelf, "ObjectHasSelf", S::Class, {one(S::Role)}},
    Shape{C::ObjectMinCardinality, "ObjectMinCardinality", S::Class, {one(S::Number), one(S::Role), maybe(S::Class)}},
    Shape{C::ObjectMaxCardinality, "ObjectMaxCardinality", S::Class, {one(S::Number), one(S::Role), maybe(S::Class)}},
    Shape{
        C::ObjectExactCardinality, "ObjectExactCardinality", S::Class, {one(S::Number), one(S::Role), maybe(S::Class)}},
    Shape{C::DataSomeValuesFrom, "DataSomeValuesFrom", S::Class, {several(S::DataProperty), one(S::DataRange)}},
    Shape{C::DataAllValuesFrom, "DataAllValuesFrom", S::Class, {several(S::DataProperty), one(S::DataRange)}},
    Shape{C::DataHasValue, "DataHasValue", S::Class, {one(S::DataProperty), one(S::Literal)}},
    Shape{C::DataMinCardinality,
          "DataMinCardinality",
          S::Class,
          {one(S::Number), one(S::DataProperty), maybe(S::DataRange)}},
    Shape{C::DataMaxCardinality,
          "DataMaxCardinality",
          S::Class,
          {one(S::Number), one(S::DataProperty), maybe(S::DataRange)}},
    Shape{C::DataExactCardinality,
          "DataExactCardinality",
          S::Class,
          {one(S::Number), one(S::DataProperty), maybe(S::DataRange)}},
    Shape{C::Variable, "Variable", S::Variable, {one(S::Iri)}},
    Shape{C::ClassAtom, "ClassAtom", S::Atom, {one(S::Class), one(S::IndividualArgument)}},
    Shape{C::DataRangeAtom, "DataRangeAtom", S::Atom, {one(S::DataRange), one(S::DataArgument)}},
    Shape{C::ObjectPropertyAtom,
          "ObjectPropertyAtom",
          S::Atom,
          {one(S::Role), one(S::IndividualArgument), one(S::IndividualArgument)}},
    Shape{C::DataPropertyAtom,
          "DataPropertyAtom",
          S::Atom,
          {one(S::DataProperty), one(S::IndividualArgument), one(S::DataArgument)}},
    Shape{C::BuiltInAtom, "BuiltInAtom", S::Atom, {one(S::Iri), several(S::DataArgument)}},
    Shape{
        C::SameIndividualAtom, "SameIndividualAtom", S::Atom, {one(S::IndividualArgument), one(S::IndividualArgument)}},
    Shape{C::DifferentIndividualsAtom,
          "DifferentIndividualsAtom",
          S::Atom,
          {one(S::IndividualArgument), one(S::IndividualArgument)}},
    Shape{C::Body, "Body", S::Body, {any(S::Atom)}},
    Shape{C::Head, "Head", S::Head, {any(S::Atom)}},
    Shape{C::Annotation, "Annotation", S::Annotation, {one(S::AnnotationProperty), one(S::AnnotationValue)}},
    Shape{C::Declaration, "Declaration", S::Axiom, {one(S::Entity)}},
    Shape{C::SubAnnotationPropertyOf,
          "SubAnnotationPropertyOf",
          S::Axiom,
          {one(S::AnnotationProperty), one(S::AnnotationProperty)}},
    Shape{C::AnnotationPropertyDomain, "AnnotationPropertyDomain", S::Axiom, {one(S::AnnotationProperty), one(S::Iri)}},
    Shape{C::AnnotationPropertyRange, "AnnotationPropertyRange", S::Axiom, {one(S::AnnotationProperty), one(S::Iri)}},
    Shape{C::AnnotationAssertion,
          "AnnotationAssertion",
          S::Axiom,
          {one(S::AnnotationProperty), one(S::AnnotationSubject), one(S::AnnotationValue)}},
    Shape{C::SubObjectPropertyOf, "SubObjectPropertyOf", S::Axiom, {one(S::RoleOrChain), one(S::Role)}},
    Shape{C::EquivalentObjectProperties, "EquivalentObjectProperties", S::Axiom, {several(S::Role)}},
    Shape{C::DisjointObjectProperties, "DisjointObjectProperties", S::Axiom, {several(S::Role)}},
    Shape{C::InverseObjectProperties, "InverseObjectProperties", S::Axiom, {one(S::Role), one(S::Role)}},
    Shape{C::ObjectPropertyDomain, "ObjectPropertyDomain", S::Axiom, {one(S::Role), one(S::Class)}},
    Shape{C::ObjectPropertyRange, "ObjectPropertyRange", S::Axiom, {one(S::Role), one(S::Class)}},
    Shape{C::FunctionalObjectProperty, "FunctionalObjectProperty", S::Axiom, {one(S::Role)}},
    Shape{C::InverseFunctionalObjectProperty, "InverseFunctionalObjectProperty", S::Axiom, {one(S::Role)}},
    Shape{C::ReflexiveObjectProperty, "ReflexiveObjectProperty", S::Axiom, {one(S::Role)}},
    Shape{C::IrreflexiveObjectProperty, "IrreflexiveObjectProperty", S::Axiom, {one(S::Role)}},
    Shape{C::SymmetricObjectProperty, "SymmetricObjectProperty", S::Axiom, {one(S::Role)}},
    Shape{C::AsymmetricObjectProperty, "AsymmetricObjectProperty", S::Axiom, {one(S::Role)}},
    Shape{C::TransitiveObjectProperty, "TransitiveObjectProperty", S::Axiom, {one(S::Role)}},
    Shape{C::SubDataPropertyOf, "SubDataPropertyOf", S::Axiom, {one(S::DataProperty), one(S::DataProperty)}},
    Shape{C::EquivalentDataProperties, "EquivalentDataProperties", S::Axiom, {several(S::DataProperty)}},
    Shape{C::DisjointDataProperties, "DisjointDataProperties", S::Axiom, {several(S::DataProperty)}},
    Shape{C::DataPropertyDomain, "DataPropertyDomain", S::Axiom, {one(S::DataProperty), one(S::Class)}},
    Shape{C::DataPropertyRange, "DataPropertyRange", S::Axiom, {one(S::DataProperty), one(S::DataRange)}},
    Shape{C::FunctionalDataProperty, "FunctionalDataProperty", S::Axiom, {one(S::DataProperty)}},
    Shape{C::DatatypeDefinition, "DatatypeDefinition", S::Axiom, {one(S::Datatype), one(S::DataRange)}},
    Shape{C::EquivalentClasses, "EquivalentClasses", S::Axiom, {several(S::Class)}},
    Shape{C::SubClassOf, "SubClassOf", S::Axiom, {one(S::Class), one(S::Class)}},
    Shape{C::DisjointClasses, "DisjointClasses", S::Axiom, {several(S::Class)}},
    Shape{C::DisjointUnion, "DisjointUnion", S::Axiom, {one(S::ClassName), several(S::Class)}},
    Shape{C::HasKey, "HasKey", S::Axiom, {one(S::Class), one(S::ObjectKeys), one(S::DataKeys)}},
    Shape{C::ClassAssertion, "ClassAssertion", S::Axiom, {one(S::Class), one(S::Individual)}},
    Shape{C::ObjectPropertyAssertion,
          "ObjectPropertyAssertion",
          S::Axiom,
          {one(S::Role), one(S::Individual), one(S::Individual)}},
    Shape{C::NegativeObjectPropertyAssertion,
          "NegativeObjectPropertyAssertion",
          S::Axiom,
          {one(S::Role), one(S::Individual), one(S::Individual)}},
    Shape{C::DataPropertyAssertion,
          "DataPropertyAssertion",
          S::Axiom,
          {one(S::DataProperty), one(S::Individual), one(S::Literal)}},
    Shape{C::NegativeDataPropertyAssertion,
          "NegativeDataPropertyAssertion",
          S::Axiom,
          {one(S::DataProperty), one(S::Individual), one(S::Literal)}},
    Shape{C::SameIndividual, "SameIndividual", S::Axiom, {several(S::Individual)}},
    Shape{C::DifferentIndividuals, "DifferentIndividuals", S::Axiom, {several(S::Individual)}},
    Shape{C::DLSafeRule, "DLSafeRule", S::Axiom, {one(S::Body), one(S::Head)}},
};

constexpr bool follows_the_enum() {
  for (std::size_t row = 0; row < shapes.size(); ++row) {
    if (index(shapes[row].construct) != row) return false;
  }
  return shapes.back().construct == C::DLSafeRule;
}
static_assert(follows_the_enum());

/// Comparing lengths first settles most comparisons without reading the text.
constexpr bool before(std::string_view left, std::string_view right) {
  return left.size() != right.size() ? left.size() < right.size() : left < right;
}

constexpr auto by_keyword = [] {
  auto sorted = shapes;
  std::sort(sorted.begin(), sorted.end(), [](const Shape& a, const Shape& b) { return before(a.keyword, b.keyword); });
  return sorted;
}();

}  // namespace

const Shape& shape(Construct construct) { return shapes[index(construct)]; }

std::optional<Construct> construct_named(std::string_view keyword) {
  const auto* found = std::partition_point(by_keyword.begin(), by_keyword.end(),
                                           [&](const Shape& row) { return before(row.keyword, keyword); });
  if (found == by_keyword.end() || found->keyword != keyword || found->sort == S::None) return std::nullopt;
  return found->construct;
}

bool fits(Construct construct, Sort place) {
  const Sort sort = shape(construct).sort;
  return sort == place || (sort == S::Role && place == S::RoleOrChain) ||
         (sort == S::Variable && (place == S::IndividualArgument || place == S::DataArgument));
}

std::string_view describe(Sort sort) {
  constexpr std::array<std::string_view, index(S::Axiom) + 1> words{"nothing",
                                                                    "a class expression",
                                                                    "a class name",
                                                                    "an object property expression",
                                                                    "an object property name",
                                                                    "an object property expression or a chain",
                                                                    "a data property",
                                                                    "an annotation property",
                                                                    "an individual",
                                                                    "a data range",
                                                                    "a datatype",
                                                                    "a literal",
                                                                    "a facet",
                                                                    "a whole number",
                                                                    "an IRI",
                                                                    "an entity such as Class(…)",
                                                                    "a list of object properties",
                                                                    "a list of data properties",
                                                                    "an annotation",
                                                                    "an IRI or an anonymous individual",
                                                                    "a literal, an IRI or an anonymous individual",
                                                                    "a variable",
                                                                    "a variable or an individual",
                                                                    "a variable or a literal",
                                                                    "an atom of a rule",
                                                                    "the Body of a rule",
                                                                    "the Head of a rule",
                                                                    "an axiom"};
  return words[index(sort)];
}

std::size_t ordered_arguments(Construct construct) {
  if (construct == C::InverseObjectProperties) return 0;
  if (construct == C::DisjointUnion || construct == C::DatatypeRestriction) return 1;
  const std::array<Slot, 3>& slots = shape(construct).slots;
  const bool is_list = slots[0].repeats && slots[1].sort == S::None;
  return is_list && construct != C::ObjectPropertyChain && slots[0].sort != S::Atom ? 0 : SIZE_MAX;
}

std::optional<EntityKind> entity_kind_named(std::string_view name) {
  for (std::size_t kind = 0; kind < index(EntityKind::AnonymousIndividual); ++kind) {
    if (keyword(static_cast<EntityKind>(kind)) == name) return static_cast<EntityKind>(kind);
  }
  return std::nullopt;
}

std::optional<EntityKind> entity_kind_in(Sort place) {
  switch (place) {
    case S::Class:
    case S::ClassName:
      return EntityKind::Class;
    case S::Role:
    case S::RoleName:
    case S::RoleOrChain:
      return EntityKind::ObjectProperty;
    case S::DataProperty:
      return EntityKind::DataProperty;
    case S::AnnotationProperty:
      return EntityKind::AnnotationProperty;
    case S::Individual:
    case S::IndividualArgument:
      return EntityKind::NamedIndividual;
    case S::DataRange:
    case S::Datatype:
      return EntityKind::Datatype;
    default:
      return std::nullopt;
  }
}

std::string_view keyword(EntityKind kind) {
  constexpr std::array<std::string_view, 7> keywords{
      "Class",           "ObjectProperty", "DataProperty",       "AnnotationProperty",
      "NamedIndividual", "Datatype",       "AnonymousIndividual"};
  return keywords[index(kind)];
}

}  // namespace elide
