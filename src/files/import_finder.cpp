#include "src/files/import_finder.hpp"

#include <fmt/core.h>

#include "grammar/syntax.hpp"
#include "grammar/text/iri.hpp"

namespace elide {
namespace {

namespace fs = std::filesystem;

bool is_file(const fs::path& path) {
  std::error_code error;
  return fs::is_regular_file(path, error);
}

fs::path folder_of(const std::string& path) {
  return fs::path(path).has_parent_path() ? fs::path(path).parent_path() : ".";
}

std::string_view without_ending(std::string_view iri) { return iri.substr(0, iri.find_last_not_of("#/") + 1); }

}  // namespace

ImportFinder::ImportFinder(const std::string& input, const std::string& catalog, Warnings& warnings)
    : folder_(folder_of(input)) {
  const fs::path usual = folder_ / "catalog-v001.xml";
  if (!catalog.empty() || is_file(usual)) catalog_.read(catalog.empty() ? usual.string() : catalog, warnings);
}

const std::optional<ImportFinder::Header>& ImportFinder::header_of(const fs::path& file) {
  const auto [entry, is_new] = headers_.try_emplace(file);
  if (!is_new) return entry->second;
  try {
    Warnings unwanted;
    const Source source = load_source(file, unwanted);
    Ontology ontology;
    recognise(source).read({.source = source, .ontology = ontology, .warnings = unwanted, .base = base_of(file)});
    entry->second = Header{ontology.iri, ontology.version_iri};
  } catch (const InputError&) {
    entry->second.reset();  // If this is the file that was meant, its error is shown when it is read as the import.
  }
  return entry->second;
}

std::optional<std::string> ImportFinder::find_beside(const std::string& iri, const fs::path& folder,
                                                     const std::string& importer) {
  const std::string_view wanted = without_ending(iri);
  const std::string name(wanted.substr(wanted.rfind('/') + 1));
  const auto stem = [](const std::string& file) { return file.substr(0, file.find('.')); };
  std::vector<fs::path> files;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    const fs::path& path = entry->path();
    std::error_code unknown;
    const bool is_candidate =
        (syntax_of_path(path.string()) != nullptr && syntax_of_path(path.string())->read != nullptr) ||
        path.filename() == name || path.extension() == ".xml";
    if (is_candidate && is_file(path) && !fs::equivalent(path, importer, unknown)) files.push_back(path);
  }
  // A file with the right name is tried first, so that the others need seldom be read.
  const auto rank = [&](const fs::path& file) {
    return file.filename() == name ? 0 : stem(file.filename()) == stem(name) ? 1 : 2;
  };
  std::ranges::sort(files, {}, [&](const fs::path& file) { return std::pair(rank(file), file); });
  for (const fs::path& file : files) {
    const std::optional<Header>& header = header_of(file);
    if (header && (without_ending(header->iri) == wanted || without_ending(header->version_iri) == wanted)) return file;
  }
  if (files.empty() || rank(files.front()) != 0) return std::nullopt;
  return files.front();
}

std::string ImportFinder::find(const std::string& iri, const std::string& importer) {
  const std::optional<std::string> listed = catalog_.find(iri);
  const std::optional<std::string> file = file_of_iri(listed.value_or(iri));
  if (file && is_file(*file)) return *file;
  for (const fs::path& folder : {folder_of(importer), folder_}) {
    if (std::optional<std::string> found = listed && file ? std::nullopt : find_beside(iri, folder, importer)) {
      return std::move(*found);
    }
  }
  const std::string where = !listed ? "no catalog lists it, and no file beside the input has that IRI"
                            : file
                                ? fmt::format("the catalog sends it to {}, which is not there", *file)
                                : fmt::format("the catalog sends it to <{}>, and the network is never used", *listed);
  throw InputError(Fault::Input, printable(fmt::format(
                                     "{}: cannot find the import <{}>: {}; to go on without it, give --imports ignore",
                                     importer, iri, where)));
}

}  // namespace elide
