/// The keywords of the Manchester syntax, and which axioms it can hold. The reader and the writer share this.
#pragma once

#include "calculus/logic/expressions.hpp"

namespace elide::manchester {

inline constexpr std::string_view variable_namespace = "urn:swrl:var#";
inline constexpr std::string_view comment_mark = "#owl ";
inline constexpr std::string_view comment_continuation = "\n#   ";

/// By `EntityKind`.
inline constexpr std::array<std::string_view, 7> frame_keywords{
    "Class:", "ObjectProperty:", "DataProperty:", "AnnotationProperty:", "Individual:", "Datatype:", "Individual:"};

struct Section {
  EntityKind frame;
  std::string_view keyword;
  Construct construct;
  std::string_view word{};  ///< Of a characteristic.
};

/// In the order in which they are written.
std::span<const Section> sections();

/// A word, and the constructs about objects and about data that it stands for.
struct Twins {
  std::string_view word;
  Construct for_objects;
  Construct for_data = Construct::Entity;
};

inline constexpr std::array restrictions{
    Twins{"some", Construct::ObjectSomeValuesFrom, Construct::DataSomeValuesFrom},
    Twins{"only", Construct::ObjectAllValuesFrom, Construct::DataAllValuesFrom},
    Twins{"value", Construct::ObjectHasValue, Construct::DataHasValue},
    Twins{"Self", Construct::ObjectHasSelf},
    Twins{"min", Construct::ObjectMinCardinality, Construct::DataMinCardinality},
    Twins{"max", Construct::ObjectMaxCardinality, Construct::DataMaxCardinality},
    Twins{"exactly", Construct::ObjectExactCardinality, Construct::DataExactCardinality},
};

/// The axioms that stand outside all frames.
inline constexpr std::array lists{
    Twins{"EquivalentClasses:", Construct::EquivalentClasses},
    Twins{"DisjointClasses:", Construct::DisjointClasses},
    Twins{"EquivalentProperties:", Construct::EquivalentObjectProperties, Construct::EquivalentDataProperties},
    Twins{"DisjointProperties:", Construct::DisjointObjectProperties, Construct::DisjointDataProperties},
    Twins{"SameIndividual:", Construct::SameIndividual},
    Twins{"DifferentIndividuals:", Construct::DifferentIndividuals},
};

const Twins* twins_for(std::span<const Twins> table, Construct construct);

/// Each sign or word, with the IRI of its facet.
std::span<const std::pair<std::string_view, std::string>> facets();

/// A word that cannot be a name without a prefix.
bool is_reserved(std::string_view word);

/// The entity in whose frame a logical axiom or an axiom on annotation properties can stand, or none.
Expr frame_of(const Expressions& expressions, Expr axiom);

/// Can it be written so that the OWL API reads it? An annotation assertion also needs a frame for its subject. The
/// frame of a built-in entity is not read as a declaration.
bool is_native(const Expressions& expressions, Expr statement);

/// For an axiom that is not native, a native one with the same meaning, or none.
Expr stand_in(Expressions& expressions, Expr axiom);

}  // namespace elide::manchester
