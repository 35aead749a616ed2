/// What the strings of an OBO Graph stand for. The writer asks too, to learn what will be read back.
#pragma once

#include "grammar/obo/tags.hpp"

namespace elide::obographs {

/// The `pred` under which a graph's `meta` lists an import.
inline constexpr std::string_view imports_property = "http://www.w3.org/2002/07/owl#imports";

struct KindName {
  std::string_view name;
  EntityKind kind;
};

inline constexpr std::array node_types{KindName{"CLASS", EntityKind::Class},
                                       KindName{"PROPERTY", EntityKind::ObjectProperty},
                                       KindName{"INDIVIDUAL", EntityKind::NamedIndividual}};
inline constexpr std::array property_types{KindName{"OBJECT", EntityKind::ObjectProperty},
                                           KindName{"DATA", EntityKind::DataProperty},
                                           KindName{"ANNOTATION", EntityKind::AnnotationProperty}};

/// A `pred` that is short for a word of RDF or OWL.
struct EdgeName {
  std::string_view name;
  std::string_view iri;
};

inline constexpr std::array edge_names{
    EdgeName{"is_a", "http://www.w3.org/2000/01/rdf-schema#subClassOf"},
    EdgeName{"subPropertyOf", "http://www.w3.org/2000/01/rdf-schema#subPropertyOf"},
    EdgeName{"inverseOf", "http://www.w3.org/2002/07/owl#inverseOf"},
    EdgeName{"type", "http://www.w3.org/1999/02/22-rdf-syntax-ns#type"},
};

/// What an edge says, by the IRI of its `pred` and the kind of its `sub`: an axiom, or `ObjectSomeValuesFrom` for an
/// inclusion in one, or `Entity` for nothing.
Construct axiom_of_edge(std::string_view predicate, EntityKind subject);

/// The IRI of an id such as `GO:0005634`, `GO_0005634` or `rdfs:label`. Empty if the id is to be taken as it is.
std::string expanded_id(std::string_view id);

/// Has it a field that holds only a value: `lbl`, `comments`, `subsets` or `deprecated`?
inline bool is_brief_property(const obo::Tags& tags, Expr property) {
  return property == tags.label || property == tags.comment || property == tags.subset || property == tags.deprecated;
}

/// A `val` is a string, whatever it was in OWL.
enum class Meaning : std::uint8_t { Text, Iri, Truth };

/// By what the property is for, and otherwise an IRI if the text looks like a URL.
Meaning meaning_of(const Expressions& expressions, const obo::Tags& tags, Expr property, std::string_view text);

}  // namespace elide::obographs
