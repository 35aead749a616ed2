/// The reserved vocabulary of the mapping between OWL 2 and RDF, and the tables that both directions share.
#pragma once

#include <array>
#include <stdexcept>
#include <string>

#include "calculus/logic/constructs.hpp"

namespace elide::rdf {

// clang-format off
inline constexpr auto words = std::to_array<std::string_view>({
    "",
    "rdf:type", "rdf:first", "rdf:rest", "rdf:nil", "rdf:List", "rdf:Property", "rdf:Statement", "rdf:subject",
    "rdf:predicate", "rdf:object",
    "rdfs:Class", "rdfs:Datatype", "rdfs:subClassOf", "rdfs:subPropertyOf", "rdfs:domain", "rdfs:range",
    "owl:Ontology", "owl:imports", "owl:versionIRI", "owl:Class", "owl:ObjectProperty", "owl:DatatypeProperty",
    "owl:AnnotationProperty", "owl:OntologyProperty", "owl:NamedIndividual", "owl:Restriction", "owl:DataRange",
    "owl:DeprecatedClass", "owl:DeprecatedProperty", "owl:Axiom", "owl:Annotation", "owl:annotatedSource",
    "owl:annotatedProperty", "owl:annotatedTarget", "owl:AllDisjointClasses", "owl:AllDisjointProperties",
    "owl:AllDifferent", "owl:members", "owl:distinctMembers", "owl:NegativePropertyAssertion", "owl:sourceIndividual",
    "owl:assertionProperty", "owl:targetIndividual", "owl:targetValue", "owl:FunctionalProperty",
    "owl:InverseFunctionalProperty", "owl:ReflexiveProperty", "owl:IrreflexiveProperty", "owl:SymmetricProperty",
    "owl:AsymmetricProperty", "owl:TransitiveProperty", "owl:equivalentClass", "owl:disjointWith",
    "owl:disjointUnionOf", "owl:hasKey", "owl:equivalentProperty", "owl:propertyDisjointWith", "owl:inverseOf",
    "owl:propertyChainAxiom", "owl:sameAs", "owl:differentFrom", "owl:intersectionOf", "owl:unionOf",
    "owl:complementOf", "owl:oneOf", "owl:datatypeComplementOf", "owl:onDatatype", "owl:withRestrictions",
    "owl:onProperty", "owl:onProperties", "owl:onClass", "owl:onDataRange", "owl:someValuesFrom", "owl:allValuesFrom",
    "owl:hasValue", "owl:hasSelf", "owl:minCardinality", "owl:maxCardinality", "owl:cardinality",
    "owl:minQualifiedCardinality", "owl:maxQualifiedCardinality", "owl:qualifiedCardinality",
    "swrl:Imp", "swrl:body", "swrl:head", "swrl:Variable", "swrl:AtomList", "swrl:ClassAtom", "swrl:DataRangeAtom",
    "swrl:IndividualPropertyAtom", "swrl:DatavaluedPropertyAtom", "swrl:BuiltinAtom", "swrl:SameIndividualAtom",
    "swrl:DifferentIndividualsAtom", "swrl:classPredicate", "swrl:dataRange", "swrl:propertyPredicate", "swrl:builtin",
    "swrl:Builtin", "swrl:argument1", "swrl:argument2", "swrl:arguments"});
// clang-format on

/// A place in `words`.
enum class Word : std::uint8_t { None };

/// A word that is not in the list does not compile.
consteval Word operator""_w(const char* letters, std::size_t length) {
  for (std::size_t at = 1; at < words.size(); ++at) {
    if (words[at] == std::string_view(letters, length)) return static_cast<Word>(at);
  }
  throw std::logic_error("no such word");
}

/// One word for a construct about objects and its twin about data, which is `Entity` if there is none.
struct Twins {
  Word word;
  Construct for_objects;
  Construct for_data = Construct::Entity;
  Word qualified = Word::None;  ///< Of a cardinality, the word that goes with a filler.
};

inline constexpr std::array junctions{
    Twins{"owl:intersectionOf"_w, Construct::ObjectIntersectionOf, Construct::DataIntersectionOf},
    Twins{"owl:unionOf"_w, Construct::ObjectUnionOf, Construct::DataUnionOf},
    Twins{"owl:oneOf"_w, Construct::ObjectOneOf, Construct::DataOneOf},
};

inline constexpr std::array restrictions{
    Twins{"owl:someValuesFrom"_w, Construct::ObjectSomeValuesFrom, Construct::DataSomeValuesFrom},
    Twins{"owl:allValuesFrom"_w, Construct::ObjectAllValuesFrom, Construct::DataAllValuesFrom},
    Twins{"owl:hasValue"_w, Construct::ObjectHasValue, Construct::DataHasValue},
    Twins{"owl:hasSelf"_w, Construct::ObjectHasSelf},
    Twins{"owl:minCardinality"_w, Construct::ObjectMinCardinality, Construct::DataMinCardinality,
          "owl:minQualifiedCardinality"_w},
    Twins{"owl:maxCardinality"_w, Construct::ObjectMaxCardinality, Construct::DataMaxCardinality,
          "owl:maxQualifiedCardinality"_w},
    Twins{"owl:cardinality"_w, Construct::ObjectExactCardinality, Construct::DataExactCardinality,
          "owl:qualifiedCardinality"_w},
};

/// The objects of rdf:type that state something about a property.
inline constexpr std::array characteristics{
    Twins{"owl:FunctionalProperty"_w, Construct::FunctionalObjectProperty, Construct::FunctionalDataProperty},
    Twins{"owl:InverseFunctionalProperty"_w, Construct::InverseFunctionalObjectProperty},
    Twins{"owl:ReflexiveProperty"_w, Construct::ReflexiveObjectProperty},
    Twins{"owl:IrreflexiveProperty"_w, Construct::IrreflexiveObjectProperty},
    Twins{"owl:SymmetricProperty"_w, Construct::SymmetricObjectProperty},
    Twins{"owl:AsymmetricProperty"_w, Construct::AsymmetricObjectProperty},
    Twins{"owl:TransitiveProperty"_w, Construct::TransitiveObjectProperty},
};

/// A predicate whose triple is an axiom with the subject and the object as its two arguments.
struct Relation {
  Word word;
  Construct for_objects;
  Construct for_data = Construct::Entity;
  Construct for_annotations = Construct::Entity;
};

inline constexpr std::array relations{
    Relation{"rdfs:subClassOf"_w, Construct::SubClassOf},
    Relation{"owl:equivalentClass"_w, Construct::EquivalentClasses, Construct::DatatypeDefinition},
    Relation{"owl:disjointWith"_w, Construct::DisjointClasses},
    Relation{"rdfs:subPropertyOf"_w, Construct::SubObjectPropertyOf, Construct::SubDataPropertyOf,
             Construct::SubAnnotationPropertyOf},
    Relation{"owl:equivalentProperty"_w, Construct::EquivalentObjectProperties, Construct::EquivalentDataProperties},
    Relation{"owl:propertyDisjointWith"_w, Construct::DisjointObjectProperties, Construct::DisjointDataProperties},
    Relation{"owl:inverseOf"_w, Construct::InverseObjectProperties},
    Relation{"rdfs:domain"_w, Construct::ObjectPropertyDomain, Construct::DataPropertyDomain,
             Construct::AnnotationPropertyDomain},
    Relation{"rdfs:range"_w, Construct::ObjectPropertyRange, Construct::DataPropertyRange,
             Construct::AnnotationPropertyRange},
    Relation{"owl:sameAs"_w, Construct::SameIndividual},
    Relation{"owl:differentFrom"_w, Construct::DifferentIndividuals},
};

/// The types of the nodes that list more than two members.
inline constexpr std::array groups{
    Twins{"owl:AllDisjointClasses"_w, Construct::DisjointClasses},
    Twins{"owl:AllDisjointProperties"_w, Construct::DisjointObjectProperties, Construct::DisjointDataProperties},
    Twins{"owl:AllDifferent"_w, Construct::DifferentIndividuals},
};

/// By `EntityKind`.
inline constexpr std::array declaring_types{
    "owl:Class"_w,           "owl:ObjectProperty"_w, "owl:DatatypeProperty"_w, "owl:AnnotationProperty"_w,
    "owl:NamedIndividual"_w, "rdfs:Datatype"_w};

struct AtomForm {
  Construct construct;
  Word type;
  std::array<Word, 3> arguments;
};

inline constexpr std::array atoms{
    AtomForm{Construct::ClassAtom, "swrl:ClassAtom"_w, {"swrl:classPredicate"_w, "swrl:argument1"_w}},
    AtomForm{Construct::DataRangeAtom, "swrl:DataRangeAtom"_w, {"swrl:dataRange"_w, "swrl:argument1"_w}},
    AtomForm{Construct::ObjectPropertyAtom,
             "swrl:IndividualPropertyAtom"_w,
             {"swrl:propertyPredicate"_w, "swrl:argument1"_w, "swrl:argument2"_w}},
    AtomForm{Construct::DataPropertyAtom,
             "swrl:DatavaluedPropertyAtom"_w,
             {"swrl:propertyPredicate"_w, "swrl:argument1"_w, "swrl:argument2"_w}},
    AtomForm{Construct::BuiltInAtom, "swrl:BuiltinAtom"_w, {"swrl:builtin"_w, "swrl:arguments"_w}},
    AtomForm{Construct::SameIndividualAtom, "swrl:SameIndividualAtom"_w, {"swrl:argument1"_w, "swrl:argument2"_w}},
    AtomForm{Construct::DifferentIndividualsAtom,
             "swrl:DifferentIndividualsAtom"_w,
             {"swrl:argument1"_w, "swrl:argument2"_w}},
};

/// The row for a word, or null.
template <class Table>
constexpr const typename Table::value_type* row_for(const Table& table, Word word) {
  for (const auto& row : table) {
    if (row.word == word) return &row;
  }
  return nullptr;
}

/// The row for a construct, or null.
template <class Table>
constexpr const typename Table::value_type* row_for(const Table& table, Construct construct) {
  for (const auto& row : table) {
    if (row.for_objects == construct || row.for_data == construct) return &row;
    if constexpr (requires { row.for_annotations; }) {
      if (row.for_annotations == construct) return &row;
    }
  }
  return nullptr;
}

}  // namespace elide::rdf
