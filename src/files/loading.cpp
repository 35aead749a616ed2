#include "src/files/loading.hpp"

#include <set>

#include <fmt/core.h>

#include "src/files/formula_loading.hpp"
#include "src/files/import_finder.hpp"

namespace elide {
namespace {

bool names_import(std::string_view name, std::string_view iri) {
  const std::string_view whole = without_ending(iri);
  const std::string_view file = whole.substr(whole.rfind('/') + 1);
  if (name.starts_with('<') && name.ends_with('>')) name = name.substr(1, name.size() - 2);
  return without_ending(name) == whole || name == file || name == file.substr(0, file.rfind('.'));
}

Source source_at(const std::string& path, const LoadOptions& options, Warnings& warnings) {
  return options.maps_files ? map_source(path, warnings, options.threads, options.progress)
                            : load_source(path, warnings);
}

/// All documents are read into one ontology, so that they share its expressions. While an import is read, what the
/// importer has so far is set aside.
class Loader {
 public:
  Loader(Document& document, const LoadOptions& options, Warnings& warnings)
      : document_(document), ontology_(document.ontology), options_(options), warnings_(warnings) {}

  void run() {
    const Source& source = document_.source;
    if (!options_.catalog.empty()) finder_.emplace(source.name, options_.catalog, warnings_);
    read(source, 0, [&](const Reading& reading) {
      if (document_.syntax != syntax_named("dl")) return document_.syntax->read(reading);
      document_.problem = read_problem(reading);
    });
    for (const std::string& name : options_.skipped_imports) {
      if (options_.imports == Imports::Ignore || skipped_.contains(name)) continue;
      warnings_.push_back(printable(fmt::format("{} has no import '{}' to skip", source.name, name)));
    }
    if (finder_) document_.catalog_files = finder_->catalog_files();
    if (options_.merge && options_.imports == Imports::Follow) {
      ontology_.imports.clear();
      ontology_.axioms.insert(ontology_.axioms.end(), imported_.begin(), imported_.end());
      for (const Prefix& prefix : prefixes_) {
        if (std::ranges::find(ontology_.prefixes, prefix.name, &Prefix::name) == ontology_.prefixes.end()) {
          ontology_.prefixes.push_back(prefix);
        }
      }
    }
    IdSet<Expr> seen;
    std::erase_if(ontology_.axioms, [&](const Axiom& axiom) { return !seen.insert(axiom.expr); });
  }

 private:
  void read(const Source& source, unsigned depth, const std::function<void(const Reading&)>& reader) {
    std::error_code unknown;
    files_.insert(std::filesystem::weakly_canonical(source.name, unknown));
    Reading reading{source,
                    ontology_,
                    warnings_,
                    depth == 0 ? "" : fmt::format("-import{}", files_.size() - 1),
                    base_of(source.name),
                    options_.strict};
    reading.threads = options_.threads;
    reading.progress = options_.progress;
    reading.read_imports = [&] { read_imports(source, depth); };
    reader(reading);
    read_imports(source, depth);
  }

  void read_imports(const Source& importer, unsigned depth) {
    if (options_.imports == Imports::Ignore) return;
    iris_.insert({ontology_.iri, ontology_.version_iri});
    for (const std::string& iri : std::vector(ontology_.imports)) {
      if (!iris_.insert(iri).second || skips(iri)) continue;
      if (depth >= deepest_import) {
        throw InputError(Fault::Input, fmt::format("{}: imports are nested more than {} levels deep",
                                                   printable(importer.name), deepest_import));
      }
      if (!finder_) finder_.emplace(document_.source.name, options_.catalog, warnings_);
      const std::string path = finder_->find(iri, importer.name);
      if (std::error_code unknown; !files_.contains(std::filesystem::weakly_canonical(path, unknown))) {
        read_import(iri, path, depth + 1);
      }
    }
  }

  bool skips(const std::string& iri) {
    const auto names =
        filtered(options_.skipped_imports, [&](const std::string& name) { return names_import(name, iri); });
    skipped_.insert(names.begin(), names.end());
    return !names.empty();
  }

  void read_import(const std::string& iri, const std::string& path, unsigned depth) {
    document_.import_files.push_back(path);
    Contents outer = std::exchange<Contents>(ontology_, {});
    const Source source = source_at(path, options_, warnings_);
    read(source, depth, recognise(source).read);
    warn_of_other_name(iri, path);
    // A line number would be taken for one of the input.
    for (const Axiom& axiom : ontology_.axioms) imported_.push_back({axiom.expr});
    prefixes_.insert(prefixes_.end(), ontology_.prefixes.begin(), ontology_.prefixes.end());
    static_cast<Contents&>(ontology_) = std::move(outer);
  }

  /// The file may have been renamed or replaced since the catalog was written.
  void warn_of_other_name(const std::string& iri, const std::string& path) {
    const std::string_view wanted = without_ending(iri);
    if (ontology_.iri.empty() || iri.starts_with("file:") || without_ending(ontology_.iri) == wanted ||
        without_ending(ontology_.version_iri) == wanted)
      return;
    warnings_.push_back(
        printable(fmt::format("{} is read as the import <{}>, but calls itself <{}>", path, iri, ontology_.iri)));
  }

  Document& document_;
  Ontology& ontology_;
  const LoadOptions& options_;
  Warnings& warnings_;
  std::optional<ImportFinder> finder_;
  std::set<std::string> iris_;
  std::set<std::string> skipped_;  ///< The names to skip that have matched an import.
  std::set<std::filesystem::path> files_;
  std::vector<Axiom> imported_;
  std::vector<Prefix> prefixes_;
};

}  // namespace

Document load(const std::string& path, const LoadOptions& options, Warnings& warnings) {
  return load(source_at(path, options, warnings), options, warnings);
}

Document load(Source source, const LoadOptions& options, Warnings& warnings) {
  Document document;
  if (const Syntax* syntax = syntax_of_formulas(source, options.syntax)) {
    if (!options.takes_formulas)
      throw InputError(Fault::Input,
                       printable(source.name) + ": these are first-order formulas, and an ontology is needed here");
    document.syntax = syntax;
    document.formulas = std::make_unique<fo::Problem>(load_formulas(source, *syntax, document.import_files, warnings));
    return document;
  }
  document.syntax = options.syntax != nullptr ? options.syntax : &recognise(source);
  document.source = std::move(source);
  for (std::uint32_t at = 0; options.known_names != nullptr && at < options.known_names->size(); ++at) {
    const Symbols& known = *options.known_names;
    if (known.has_iri(Symbol{at})) {
      document.ontology.expressions.symbols.intern(known.kind(Symbol{at}), known.iri(Symbol{at}));
    }
  }
  Loader(document, options, warnings).run();
  if (document.syntax != syntax_named("dl")) document.source.text = SourceText();
  for (const Prefix& prefix : options.prefixes) document.ontology.set_prefix(prefix.name, prefix.iri);
  return document;
}

}  // namespace elide
