/// The constructs of OWL 2 and SWRL under their W3C names, and one table of what each takes.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "calculus/logic/symbols.hpp"

namespace elide {

/// Axioms are written in the order of this list.
enum class Construct : std::uint8_t {
  // Leaves.
  Entity,
  Iri,
  Number,
  String,
  LanguageTag,
  // Parts that the functional syntax writes without a keyword.
  Literal,
  FacetRestriction,
  ObjectKeys,
  DataKeys,
  // Property expressions.
  ObjectInverseOf,
  ObjectPropertyChain,
  // Data ranges.
  DataIntersectionOf,
  DataUnionOf,
  DataComplementOf,
  DataOneOf,
  DatatypeRestriction,
  // Class expressions.
  ObjectOneOf,
  ObjectComplementOf,
  ObjectIntersectionOf,
  ObjectUnionOf,
  ObjectSomeValuesFrom,
  ObjectAllValuesFrom,
  ObjectHasValue,
  ObjectHasSelf,
  ObjectMinCardinality,
  ObjectMaxCardinality,
  ObjectExactCardinality,
  DataSomeValuesFrom,
  DataAllValuesFrom,
  DataHasValue,
  DataMinCardinality,
  DataMaxCardinality,
  DataExactCardinality,
  // Parts of SWRL rules.
  Variable,
  ClassAtom,
  DataRangeAtom,
  ObjectPropertyAtom,
  DataPropertyAtom,
  BuiltInAtom,
  SameIndividualAtom,
  DifferentIndividualsAtom,
  Body,
  Head,
  // Annotations, and the axioms that say nothing about models.
  Annotation,
  Declaration,
  SubAnnotationPropertyOf,
  AnnotationPropertyDomain,
  AnnotationPropertyRange,
  AnnotationAssertion,
  // Logical axioms.
  SubObjectPropertyOf,
  EquivalentObjectProperties,
  DisjointObjectProperties,
  InverseObjectProperties,
  ObjectPropertyDomain,
  ObjectPropertyRange,
  FunctionalObjectProperty,
  InverseFunctionalObjectProperty,
  ReflexiveObjectProperty,
  IrreflexiveObjectProperty,
  SymmetricObjectProperty,
  AsymmetricObjectProperty,
  TransitiveObjectProperty,
  SubDataPropertyOf,
  EquivalentDataProperties,
  DisjointDataProperties,
  DataPropertyDomain,
  DataPropertyRange,
  FunctionalDataProperty,
  DatatypeDefinition,
  EquivalentClasses,
  SubClassOf,
  DisjointClasses,
  DisjointUnion,
  HasKey,
  ClassAssertion,
  ObjectPropertyAssertion,
  NegativeObjectPropertyAssertion,
  DataPropertyAssertion,
  NegativeDataPropertyAssertion,
  SameIndividual,
  DifferentIndividuals,
  DLSafeRule,
};

/// What may stand in an argument place.
enum class Sort : std::uint8_t {
  None,
  Class,
  ClassName,
  Role,
  RoleName,
  RoleOrChain,
  DataProperty,
  AnnotationProperty,
  Individual,
  DataRange,
  Datatype,
  Literal,
  Facet,
  Number,
  Iri,
  Entity,
  ObjectKeys,
  DataKeys,
  Annotation,
  AnnotationSubject,
  AnnotationValue,
  Variable,
  IndividualArgument,
  DataArgument,
  Atom,
  Body,
  Head,
  Axiom,
};

struct Slot {
  Sort sort = Sort::None;
  bool optional = false;
  bool repeats = false;
};

/// Where OWL 2 asks for two or more operands, one is accepted: real files have them.
struct Shape {
  Construct construct;
  std::string_view keyword;
  Sort sort;  ///< `None` if the functional syntax has no keyword for it.
  std::array<Slot, 3> slots;
};

const Shape& shape(Construct construct);
std::optional<Construct> construct_named(std::string_view keyword);

/// May the construct stand in a place of this sort?
bool fits(Construct construct, Sort place);

/// What may stand in a place of this sort, in words.
std::string_view describe(Sort sort);

/// How many of the arguments have a fixed place. The rest are a set.
std::size_t ordered_arguments(Construct construct);

std::string_view keyword(EntityKind kind);
std::optional<EntityKind> entity_kind_named(std::string_view name);

/// The kind of entity that a name is in a place of this sort, if a name can stand there.
std::optional<EntityKind> entity_kind_in(Sort place);

constexpr bool is_leaf(Construct construct) { return construct <= Construct::LanguageTag; }
constexpr bool is_axiom(Construct construct) { return construct >= Construct::Declaration; }
constexpr bool is_logical_axiom(Construct construct) { return construct >= Construct::SubObjectPropertyOf; }
constexpr bool takes_annotations(Construct construct) { return construct >= Construct::Annotation; }

}  // namespace elide
