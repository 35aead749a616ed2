#include "src/files/loading.hpp"

#include <fmt/core.h>

namespace elide {

Document load(const std::string& path, const LoadOptions& options, Warnings& warnings) {
  return load(load_source(path, warnings), options, warnings);
}

Document load(Source source, const LoadOptions& options, Warnings& warnings) {
  Document document{.ontology = {},
                    .syntax = options.syntax != nullptr ? options.syntax : &recognise(source),
                    .source = std::move(source),
                    .problem = {}};
  const Reading reading{document.source, document.ontology, warnings};
  if (document.syntax == syntax_named("dl")) {
    document.problem = read_problem(reading);
  } else {
    document.syntax->read(reading);
    std::string().swap(document.source.text);
  }
  if (options.imports == Imports::Follow && !document.ontology.imports.empty()) {
    throw InputError(Fault::Input,
                     fmt::format("{}: cannot find the import <{}>; to go on without it, give --imports ignore",
                                 printable(document.source.name), printable(document.ontology.imports.front())));
  }
  for (const Prefix& prefix : options.prefixes) document.ontology.set_prefix(prefix.name, prefix.iri);
  return document;
}

}  // namespace elide
