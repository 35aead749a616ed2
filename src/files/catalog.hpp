/// An XML catalog as Protégé writes it: where the files of imported ontologies are.
#pragma once

#include <optional>

#include "grammar/text/source.hpp"

namespace elide {

class Catalog {
 public:
  /// Adds the entries of a file, and of the catalogs that it names. Earlier entries win.
  void read(const std::string& path, Warnings& warnings);

  /// The IRI that the catalog sends an import to.
  [[nodiscard]] std::optional<std::string> find(std::string_view iri) const;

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

/// The absolute path, as a `file:` IRI.
std::string base_of(const std::string& path);

}  // namespace elide
