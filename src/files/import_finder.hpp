/// Finds the local file of an imported ontology. The network is never used.
#pragma once

#include <filesystem>
#include <map>

#include "src/files/catalog.hpp"

namespace elide {

class ImportFinder {
 public:
  /// With no `catalog`, it is the catalog-v001.xml in the folder of the input, if there is one.
  ImportFinder(const std::string& input, const std::string& catalog, Warnings& warnings);

  /// Tries the catalog, a `file:` IRI, and then the files beside the input or the importer: first one that calls
  /// itself by that IRI, then one with the IRI's last segment as its name. Throws an InputError if there is none.
  std::string find(const std::string& iri, const std::string& importer);

 private:
  struct Header {
    std::string iri;
    std::string version_iri;
  };

  std::optional<std::string> find_beside(const std::string& iri, const std::filesystem::path& folder,
                                         const std::string& importer);
  const std::optional<Header>& header_of(const std::filesystem::path& file);

  std::filesystem::path folder_;
  Catalog catalog_;
  std::map<std::filesystem::path, std::optional<Header>> headers_;  ///< Nothing for a file that is no ontology.
};

}  // namespace elide
