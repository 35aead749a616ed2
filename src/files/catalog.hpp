/// An XML catalog as Protégé writes it: where the files of imported ontologies are.
#pragma once

#include "grammar/text/source.hpp"

namespace elide {

class Catalog {
 public:
  /// Adds the entries of a file, and of the catalogs that it names. Earlier entries win.
  void read(const std::string& path, Warnings& warnings);

  /// The IRIs that the catalog sends an import to: those of its own entries, then the rewrites, the longest first.
  [[nodiscard]] std::vector<std::string> targets(std::string_view iri) const;

  /// The paths of the catalogs that were read.
  [[nodiscard]] const std::vector<std::string>& files() const { return files_; }

 private:
  class Reader;

  struct Entry {
    std::string name;
    std::string target;
    bool rewrites_start;
  };

  std::vector<Entry> entries_;
  std::vector<std::string> files_;
};

/// Without the `#` or `/` at its end, which the spellings of one ontology's IRI often differ in.
inline std::string_view without_ending(std::string_view iri) { return iri.substr(0, iri.find_last_not_of("#/") + 1); }

/// The absolute path, as a `file:` IRI.
std::string base_of(const std::string& path);

}  // namespace elide
