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

}  // namespace

std::string usual_catalog(const std::string& input) { return folder_of(input) / "catalog-v001.xml"; }

ImportFinder::ImportFinder(const std::string& input, const std::string& catalog, Warnings& warnings)
    : warnings_(warnings), folder_(folder_of(input)) {
  if (!catalog.empty()) {
    catalog_.read(catalog, warnings);
    return;
  }
  try {
    if (is_file(usual_catalog(input))) catalog_.read(usual_catalog(input), warnings);
  } catch (const InputError& error) {
    warnings.push_back(fmt::format("{}\nThe rest of this catalog is passed over.", error.what()));
  }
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

bool ImportFinder::calls_itself(const fs::path& file, std::string_view iri) {
  const std::optional<Header>& header = header_of(file);
  return header && (without_ending(header->iri) == without_ending(iri) ||
                    without_ending(header->version_iri) == without_ending(iri));
}

/// A catalog that was written on another machine, or before the folder was moved, still has the right end of the path.
std::optional<std::string> ImportFinder::find_moved(const std::string& iri, const std::string& target) {
  const std::string path = file_of_iri(target).value_or(target);
  for (std::size_t slash = path.find('/'); slash != std::string::npos; slash = path.find('/', slash + 1)) {
    const fs::path end = path.substr(slash + 1);
    if (end.is_relative() && is_file(folder_ / end) && calls_itself(folder_ / end, iri)) return folder_ / end;
  }
  return std::nullopt;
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
  // A release has the same ontology in several syntaxes, and OBO Graphs holds the least of it.
  std::ranges::sort(files, {}, [&](const fs::path& file) {
    const bool holds_less = syntax_of_path(file.string()) == syntax_named("json") && rank(file) > 0;
    return std::tuple(holds_less, rank(file), file);
  });
  for (const fs::path& file : files) {
    if (calls_itself(file, iri)) return file;
  }
  if (files.empty() || rank(files.front()) != 0) return std::nullopt;
  return files.front();
}

std::optional<std::string> ImportFinder::find_unlisted(const std::string& iri, const std::string& importer,
                                                       const std::vector<std::string>& stale_targets) {
  if (std::optional<std::string> file = file_of_iri(iri); file && is_file(*file)) return file;
  for (const std::string& target : stale_targets) {
    if (std::optional<std::string> found = find_moved(iri, target)) return found;
  }
  for (const fs::path& folder : {folder_of(importer), folder_}) {
    if (std::optional<std::string> found = find_beside(iri, folder, importer)) return found;
  }
  return std::nullopt;
}

std::string ImportFinder::find(const std::string& iri, const std::string& importer) {
  const std::vector<std::string> targets = catalog_.targets(iri);
  std::optional<std::string> found;
  for (const std::string& target : targets) {
    if (const std::optional<std::string> file = file_of_iri(target); !found && file && is_file(*file)) found = file;
  }
  if (!found) found = find_unlisted(iri, importer, targets);

  const std::optional<std::string> listed = targets.empty() ? std::nullopt : file_of_iri(targets.front());
  if (found) {
    if (listed && listed != found) {
      warnings_.push_back(
          printable(fmt::format("{}: the catalog sends the import <{}> to {}, which is not there; {} is read instead",
                                importer, iri, *listed, *found)));
    }
    return *found;
  }
  std::string where = "no catalog lists it, and no file beside the input has that IRI";
  if (listed) {
    where = fmt::format("the catalog sends it to {}, which is not there", *listed);
  } else if (!targets.empty()) {
    where = fmt::format("the catalog sends it to <{}>, and the network is never used", targets.front());
  }
  throw InputError(Fault::Input, printable(fmt::format(
                                     "{}: cannot find the import <{}>: {}; to go on without it, give --imports ignore",
                                     importer, iri, where)));
}

}  // namespace elide
