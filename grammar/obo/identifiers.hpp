/// From the ids of an OBO file to IRIs (OBO 1.4, section 5.9), and what its header and Typedefs say about them.
#pragma once

#include <map>
#include <set>

#include "calculus/logic/ontology.hpp"
#include "grammar/obo/lines.hpp"

namespace elide::obo {

class Identifiers {
 public:
  /// Also gives the ontology its IRIs and prefixes.
  Identifiers(const Source& source, std::span<const Stanza> all, Ontology& ontology);

  Text iri(std::string_view id);

  [[nodiscard]] bool is_shorthand(std::string_view id) const { return shorthands_.contains(id); }
  [[nodiscard]] bool is_metadata(std::string_view id) const { return metadata_.contains(id); }
  [[nodiscard]] bool is_class_level(std::string_view id) const { return class_level_.contains(id); }

 private:
  void read_header(const Source& source, std::span<const Line> lines, Ontology& ontology);
  void read_typedef(const Source& source, std::span<const Line> lines);

  Symbols& symbols_;
  std::string own_space_;  ///< For ids with no prefix.
  std::map<std::string, std::string, std::less<>> spaces_;
  std::map<std::string_view, std::string_view> shorthands_;
  std::set<std::string_view> metadata_;
  std::set<std::string_view> class_level_;
  std::string buffer_;
  std::string iri_;
};

/// Does the id spell out an IRI?
bool is_full_iri(std::string_view id);

}  // namespace elide::obo
