/// From the ids of an OBO file to IRIs (OBO 1.4, section 5.9), and what its header and Typedefs say about them.
#pragma once

#include <map>

#include "calculus/logic/ontology.hpp"
#include "grammar/obo/lines.hpp"

namespace elide::obo {

class Identifiers {
 public:
  /// Also gives the ontology its IRIs and prefixes.
  Identifiers(const Source& source, std::span<const Frame> all, Ontology& ontology);

  Text iri(std::string_view id);

  /// As in the OWL API, a relation with an xref into the Relation Ontology is that relation, whatever its own id.
  Text relation_iri(std::string_view id);

  [[nodiscard]] bool is_shorthand(std::string_view id) const { return shorthands_.contains(id); }

  /// These go by the IRI, so it does not matter whether a relation is called by its shorthand or by its xref.
  bool is_metadata(std::string_view id) { return metadata_.contains(relation_iri(id)); }
  bool is_class_level(std::string_view id) { return class_level_.contains(relation_iri(id)); }

  /// Does a Typedef declare it, and not as metadata?
  bool is_role(std::string_view id) { return relations_.contains(relation_iri(id)) && !is_metadata(id); }

 private:
  void read_header(const Source& source, std::span<const Line> lines, Ontology& ontology);
  void read_xrefs(const Source& source, std::string_view id, std::span<const Line> lines);
  void read_flags(std::string_view id, std::span<const Line> lines);

  Symbols& symbols_;
  std::string own_space_;  ///< For ids with no prefix.
  std::map<std::string, std::string, std::less<>> spaces_;
  std::map<std::string_view, std::string_view> shorthands_;
  std::map<std::string_view, std::string_view> mapped_;
  std::map<std::string_view, std::string_view> in_relation_ontology_;
  IdSet<Text> relations_;
  IdSet<Text> metadata_;
  IdSet<Text> class_level_;
  std::string buffer_;
  std::string iri_;
};

/// Does the id spell out an IRI?
bool is_full_iri(std::string_view id);

/// The two ids of a header line `id-mapping: ID IRI`, where the first has no prefix.
std::optional<std::pair<std::string_view, std::string_view>> id_mapping(const Source& source, const Line& line);

}  // namespace elide::obo
