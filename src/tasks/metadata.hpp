/// What a result says beside its logic: its header, its declarations and its annotations.
#pragma once

#include "calculus/logic/ontology.hpp"

namespace elide {

struct Identity {
  std::string ontology_iri{};  ///< If empty, that of the source.
  std::string version_iri{};   ///< If empty, there is none.

  [[nodiscard]] bool is_given() const { return !ontology_iri.empty() || !version_iri.empty(); }
};

/// Takes all that tells of the source's version out of the header, and records the source there as a dc:source.
/// Throws an InputError if one of the two is no IRI, or if there would be a version IRI and no ontology IRI.
void set_identity(Ontology& ontology, const Identity& identity);

/// Leaves only the header, without its imports.
void make_empty(Ontology& ontology);

/// Drops the declarations and annotations of all other names, but for the annotation properties, datatypes and
/// anonymous individuals that are still used. It changes no annotation that stays, and no logical axiom.
void keep_only_metadata_of(Ontology& ontology, std::span<const Symbol> names);

/// Drops the annotations of names and of axioms that have any other property, but for the labels of `labelled`. The
/// header stays as it is.
void keep_annotation_properties(Ontology& ontology, std::span<const Symbol> properties,
                                std::span<const Symbol> labelled = {});

}  // namespace elide
