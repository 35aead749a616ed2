/// From a file to an ontology.
#pragma once

#include "grammar/dl/problem.hpp"
#include "grammar/syntax.hpp"

namespace elide {

enum class Imports : std::uint8_t { Follow, Ignore };

struct LoadOptions {
  const Syntax* syntax = nullptr;  ///< Recognised by content if null.
  Imports imports = Imports::Follow;
  std::vector<Prefix> prefixes{};  ///< Added to those of the file.
};

struct Document {
  Ontology ontology;
  const Syntax* syntax = nullptr;
  Source source;  ///< The text is kept for a problem file only.
  Problem problem;
};

Document load(const std::string& path, const LoadOptions& options, Warnings& warnings);
Document load(Source source, const LoadOptions& options, Warnings& warnings);

}  // namespace elide
