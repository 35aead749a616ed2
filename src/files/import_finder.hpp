/// Finds the local file of an imported ontology. The network is never used.
#pragma once

#include <filesystem>
#include <map>
#include <optional>

#include "src/files/catalog.hpp"

namespace elide {

/// The catalog-v001.xml in the folder of the input, which may not exist.
std::string usual_catalog(const std::string& input);

class ImportFinder {
 public:
  /// With no `catalog`, it is the usual one, if there is one. A fault in that one is only a warning.
  ImportFinder(const std::string& input, const std::string& catalog, Warnings& warnings);

  /// Tries the catalog, a `file:` IRI, and then the files beside the input or the importer: first one that calls
  /// itself by that IRI, then one with the IRI's last segment as its name. Throws an InputError if there is none.
  /// A catalog entry whose file is gone gives a warning.
  std::string find(const std::string& iri, const std::string& importer);

  [[nodiscard]] const std::vector<std::string>& catalog_files() const { return catalog_.files(); }

 private:
  struct Header {
    std::string iri;
    std::string version_iri;
  };

  std::optional<std::string> find_beside(const std::string& iri, const std::filesystem::path& folder,
                                         const std::string& importer);
  std::optional<std::string> find_moved(const std::string& iri, const std::string& target);
  std::optional<std::string> find_unlisted(const std::string& iri, const std::string& importer,
                                           const std::vector<std::string>& stale_targets);
  const std::optional<Header>& header_of(const std::filesystem::path& file);
  bool calls_itself(const std::filesystem::path& file, std::string_view iri);

  Warnings& warnings_;
  std::filesystem::path folder_;
  Catalog catalog_;
  std::map<std::filesystem::path, std::optional<Header>> headers_;  ///< Nothing for a file that is no ontology.
};

}  // namespace elide
