/// From a file to an ontology, with its imports.
#pragma once

#include "grammar/dl/problem.hpp"
#include "grammar/formulas/problem.hpp"
#include "grammar/syntax.hpp"

namespace elide {

enum class Imports : std::uint8_t { Follow, Ignore };

/// How long a chain of imports may be.
inline constexpr unsigned deepest_import = 100;

struct LoadOptions {
  const Syntax* syntax = nullptr;  ///< Recognised by content if null.
  Imports imports = Imports::Follow;
  std::vector<Prefix> prefixes{};  ///< Added to those of the file.
  std::string catalog{};
  bool strict = false;

  /// Imports that are not read: each an IRI, or its last segment with or without the extension.
  std::vector<std::string> skipped_imports{};

  /// The axioms of the imports that are followed join the ontology, which then imports nothing. Otherwise they only
  /// say what kind of entity a name is.
  bool merge = true;

  /// Names that the document may use without declaring them.
  const Symbols* known_names = nullptr;

  bool takes_formulas = false;  ///< Otherwise a file of first-order formulas is an error.

  bool maps_files = false;  ///< See map_source().
  unsigned threads = 1;
  Progress progress{};
};

struct Document {
  Ontology ontology;
  const Syntax* syntax = nullptr;
  Source source;  ///< The text is kept for a problem file only.
  Problem problem;
  std::unique_ptr<fo::Problem> formulas;  ///< If the file is first-order. The ontology is then empty.
  std::vector<std::string> import_files;  ///< The paths of what was read beside the source.
  std::vector<std::string> catalog_files;
};

Document load(const std::string& path, const LoadOptions& options, Warnings& warnings);
Document load(Source source, const LoadOptions& options, Warnings& warnings);

}  // namespace elide
