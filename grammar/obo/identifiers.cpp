#include "grammar/obo/identifiers.hpp"

#include <fmt/core.h>

#include "grammar/text/prefixes.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::obo {

bool is_full_iri(std::string_view id) {
  return id.starts_with("http:") || id.starts_with("https:") || id.starts_with("ftp:") || id.starts_with("urn:") ||
         id.starts_with("file:");
}

std::optional<std::pair<std::string_view, std::string_view>> id_mapping(const Source& source, const Line& line) {
  if (line.tag != "id-mapping" || line.value.empty()) return std::nullopt;
  ValueReader value(source, line.value);
  const std::string_view id = value.word();
  const std::string_view target = value.at_end() ? "" : value.word();
  if (!value.at_end() || id.find(':') != std::string_view::npos || !is_full_iri(target)) return std::nullopt;
  return std::pair(id, target);
}

Identifiers::Identifiers(const Source& source, std::span<const Frame> all, Ontology& ontology)
    : symbols_(ontology.expressions.symbols) {
  for (const Prefix& prefix : with_standard_prefixes({})) spaces_[prefix.name] = prefix.iri;
  ontology.set_prefix("obo", vocabulary::obo);
  ontology.set_prefix("oboInOwl", vocabulary::obo_in_owl);
  std::vector<Line> lines;
  read_lines(source, all.front(), lines);
  read_header(source, lines, ontology);
  for (const Frame& frame : all) {
    if (frame.kind != "Typedef" || frame.id.empty()) continue;
    read_lines(source, frame, lines);
    read_xrefs(source, frame.id, lines);
    read_flags(frame.id, lines);
  }
}

void Identifiers::read_header(const Source& source, std::span<const Line> lines, Ontology& ontology) {
  std::string_view name = "TEMP";  // As the OWL API has it, so that the IRIs are those that other tools give.
  std::string_view version;
  bool is_named = false;
  for (const Line& line : lines) {
    if (line.tag == "data-version") version = line.value;
    if (line.tag == "ontology" && !line.value.empty() && !std::exchange(is_named, true)) name = line.value;
    if (const auto mapping = id_mapping(source, line)) mapped_.insert(*mapping);
    if (line.tag != "idspace") continue;
    ValueReader value(source, line.value);
    const std::string prefix(value.word("a prefix"));
    ontology.set_prefix(prefix, spaces_[prefix] = unescaped(value.word("an IRI"), buffer_));
  }
  own_space_ = is_full_iri(name) ? fmt::format("{}#", name) : fmt::format("{}{}#", vocabulary::obo, name);
  if (is_named || !version.empty()) {
    ontology.iri = is_full_iri(name) ? std::string(name) : fmt::format("{}{}.owl", vocabulary::obo, name);
  }
  if (version.empty()) return;
  ontology.version_iri =
      is_full_iri(version) ? std::string(version) : fmt::format("{0}{1}/{2}/{1}.owl", vocabulary::obo, name, version);
  std::ranges::replace(ontology.version_iri, ' ', '_');
}

void Identifiers::read_xrefs(const Source& source, std::string_view id, std::span<const Line> lines) {
  for (const Line& line : lines) {
    if (line.tag != "xref") continue;
    const std::string_view target = ValueReader(source, line.value).xref().id;
    if (target.find(':') == std::string_view::npos) continue;
    if (target.starts_with("RO:")) in_relation_ontology_.try_emplace(id, target);
    if (id.find(':') != std::string_view::npos) continue;
    if (!shorthands_.contains(id) || target.starts_with("BFO") || target.starts_with("RO")) shorthands_[id] = target;
  }
}

void Identifiers::read_flags(std::string_view id, std::span<const Line> lines) {
  const Text relation = relation_iri(id);
  relations_.insert(relation);
  for (const Line& line : lines) {
    if (line.value != "true") continue;
    if (line.tag == "is_metadata_tag") metadata_.insert(relation);
    if (line.tag == "is_class_level" || line.tag == "is_class_level_tag") class_level_.insert(relation);
  }
}

Text Identifiers::relation_iri(std::string_view id) {
  const auto same = in_relation_ontology_.find(id);
  return iri(same == in_relation_ontology_.end() ? id : same->second);
}

Text Identifiers::iri(std::string_view id) {
  if (id.find(':') == std::string_view::npos) {
    if (const auto full = shorthands_.find(id); full != shorthands_.end()) {
      id = full->second;
    } else if (const auto target = mapped_.find(id); target != mapped_.end()) {
      id = target->second;
    }
  }
  id = unescaped(id, buffer_);
  if (is_full_iri(id)) return symbols_.intern(id);
  const std::size_t colon = id.find(':');
  const std::string_view local = id.substr(colon + 1);
  if (colon == std::string_view::npos) {
    iri_ = own_space_;
  } else if (const auto space = spaces_.find(id.substr(0, colon)); space != spaces_.end()) {
    iri_ = space->second;
  } else {
    iri_.assign(vocabulary::obo)
        .append(id.substr(0, colon))
        .append(local.find('_') == std::string_view::npos ? "_" : "#_");
  }
  for (const char letter : local) {
    if (is_alphanumeric(letter) || letter == '_' || letter == '-' || letter == '.' || letter == '*' || letter == ' ') {
      iri_ += letter == ' ' ? '_' : letter;
    } else {
      iri_ += fmt::format("%{:02X}", static_cast<unsigned char>(letter));
    }
  }
  return symbols_.intern(iri_);
}

}  // namespace elide::obo
