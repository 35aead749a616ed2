#include "src/files/catalog.hpp"

#include <filesystem>

#include "calculus/logic/interning.hpp"
#include "grammar/text/iri.hpp"
#include "grammar/text/utf8.hpp"
#include "grammar/xml/parser.hpp"

namespace elide {
namespace {

constexpr std::size_t most_catalogs = 100;

}  // namespace

class Catalog::Reader final : public xml::Handler {
 public:
  Reader(const Source& source, std::vector<Entry>& entries) : source_(source), entries_(entries) {}

  void open(const xml::Tag& tag) override {
    const std::string_view element = tag.name.local;
    if (std::exchange(is_root_, false) && element != "catalog") source_.expected(tag.offset, "<catalog>");
    const auto target = [&](std::string_view attribute) {
      std::string reference(trimmed(tag.find(attribute).value_or("")));
      std::ranges::replace(reference, '\\', '/');  // A path as Windows spells it.
      if (reference.starts_with("file:") && !reference.starts_with("file:/"))
        reference.erase(0, reference.find(':') + 1);
      return resolve_iri(tag.base, reference);
    };
    const std::string name(trimmed(tag.find(element == "uri" ? "name" : "uriStartString").value_or("")));
    // Protégé marks the files that it found and does not use.
    if (element == "uri" && !name.starts_with("duplicate:") && !name.starts_with("shadowed:")) {
      entries_.push_back({.name = name, .target = target("uri"), .rewrites_start = false});
    }
    if (element == "rewriteURI") {
      entries_.push_back({.name = name, .target = target("rewritePrefix"), .rewrites_start = true});
    }
    if (element == "nextCatalog") next.push_back(target("catalog"));
  }

  std::vector<std::string> next;

 private:
  const Source& source_;
  std::vector<Entry>& entries_;
  bool is_root_ = true;
};

std::string base_of(const std::string& path) {
  return iri_of_file(std::filesystem::absolute(path).lexically_normal().string());
}

void Catalog::read(const std::string& path, Warnings& warnings) {
  const std::string base = base_of(path);
  const std::string file_path = file_of_iri(base).value_or(path);
  if (has(files_, file_path) || files_.size() >= most_catalogs) return;
  files_.push_back(file_path);
  const Source source = load_source(path, warnings);
  Reader reader(source, entries_);
  xml::parse(source, base, reader);
  for (const std::string& iri : reader.next) {
    std::error_code error;
    if (const std::optional<std::string> file = file_of_iri(iri);
        file && std::filesystem::is_regular_file(*file, error)) {
      read(*file, warnings);
    }
  }
}

std::vector<std::string> Catalog::targets(std::string_view iri) const {
  std::vector<std::string> found;
  std::vector<std::string> nearly_named;
  std::vector<const Entry*> rewrites;
  for (const Entry& entry : entries_) {
    if (entry.rewrites_start) {
      if (iri.starts_with(entry.name)) rewrites.push_back(&entry);
    } else if (entry.name == iri) {
      found.push_back(entry.target);
    } else if (without_ending(entry.name) == without_ending(iri)) {
      nearly_named.push_back(entry.target);
    }
  }
  std::ranges::stable_sort(rewrites, std::greater<>(), [](const Entry* entry) { return entry->name.size(); });
  for (const Entry* entry : rewrites) found.push_back(entry->target + std::string(iri.substr(entry->name.size())));
  found.insert(found.end(), nearly_named.begin(), nearly_named.end());
  return found;
}

}  // namespace elide
