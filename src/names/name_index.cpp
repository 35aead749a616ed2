#include "src/names/name_index.hpp"

#include <fmt/core.h>

#include "grammar/text/utf8.hpp"
#include "src/names/edit_distance.hpp"

namespace elide {
namespace {

using Outcome = Match::Outcome;

constexpr std::size_t most_suggestions = 3;

/// Like GO:0008150, NCBITaxon:9606 or NCIT:C3262.
bool is_obo_id(std::string_view prefix, std::string_view local) {
  return std::ranges::any_of(prefix, is_upper) && std::ranges::any_of(local, is_digit) && is_plain_local_name(local);
}

}  // namespace

NameIndex::NameIndex(const Ontology& ontology, const Labels& labels)
    : symbols_(ontology.expressions.symbols),
      labels_(labels),
      prefixes_(ontology.prefixes),
      signature_(ontology.signature()) {
  for (const Symbol symbol : signature_) present_.insert(symbol);
  // An annotation property may be used only on axioms or in the header, where the signature does not look.
  for (std::uint32_t number = 0; number < symbols_.size(); ++number) {
    const Symbol symbol{number};
    if (symbols_.kind(symbol) == EntityKind::AnnotationProperty && present_.insert(symbol))
      signature_.push_back(symbol);
  }
  for (const Symbol symbol : {Symbols::thing, Symbols::nothing, Symbols::top_role, Symbols::bottom_role}) {
    present_.insert(symbol);
  }
  if (!prefixes_.find("obo")) prefixes_.set("obo", vocabulary::obo);
}

Match NameIndex::by_iri(std::string_view iri) const {
  std::vector<Symbol> found = symbols_.named(iri);
  std::erase_if(found, [&](Symbol symbol) { return !present_.contains(symbol); });
  return {found.empty() ? Outcome::Missing : Outcome::Found, found};
}

Match NameIndex::in_table(const Table& table, const std::string& key) const {
  std::vector<Symbol> found;
  for (auto [entry, end] = table.equal_range(key); entry != end; ++entry) {
    std::ranges::copy(by_iri(symbols_.text(entry->second)).symbols, std::back_inserter(found));
  }
  sort_unique(found);
  // An individual or an annotation property does not make the name of a class ambiguous.
  const auto is_other = [&](Symbol symbol) { return !symbols_.is_forgettable(symbol); };
  if (!std::ranges::all_of(found, is_other)) std::erase_if(found, is_other);
  if (found.empty()) return {Outcome::Missing};
  const bool one_iri = std::ranges::all_of(
      found, [&](Symbol symbol) { return symbols_.iri_text(symbol) == symbols_.iri_text(found.front()); });
  return {one_iri ? Outcome::Found : Outcome::Ambiguous, found};
}

Match NameIndex::by_curie(std::string_view text) {
  const std::size_t colon = text.find(':');
  if (colon == std::string_view::npos || text.find(' ') != std::string_view::npos) return {Outcome::Missing};
  const std::string_view prefix = text.substr(0, colon);
  const std::string_view local = text.substr(colon + 1);
  const std::optional<std::string_view> expanded = prefixes_.expand(text);
  if (Match match = expanded ? by_iri(*expanded) : Match{Outcome::Missing}; match.outcome == Outcome::Found) {
    return match;
  }
  if (Match match = by_iri(fmt::format("{}{}_{}", vocabulary::obo, prefix, local)); match.outcome == Outcome::Found) {
    return match;
  }
  const bool is_iri = local.starts_with("//") || prefix == "urn" || prefix == "file";
  return {expanded || is_iri || is_obo_id(prefix, local) ? Outcome::Missing : Outcome::UnknownPrefix};
}

Match NameIndex::by_local_name(std::string_view text) {
  if (local_names_.empty()) {
    for (const Symbol symbol : signature_) {
      local_names_.emplace(local_name(symbols_.iri(symbol)), symbols_.iri_text(symbol));
    }
  }
  return in_table(local_names_, std::string(text));
}

Match NameIndex::by_label(std::string_view text) {
  if (exact_labels_.empty()) {
    for (const Labels::Entry entry : labels_.all()) {
      exact_labels_.emplace(trimmed(symbols_.text(entry.label)), entry.iri);
    }
  }
  if (Match match = in_table(exact_labels_, std::string(text)); match.outcome != Outcome::Missing) return match;
  if (folded_labels_.empty()) {
    for (const auto& [label, iri] : exact_labels_) folded_labels_.emplace(lowered(label), iri);
  }
  return in_table(folded_labels_, lowered(text));
}

Match NameIndex::find(std::string_view text, bool quoted) {
  if (text.starts_with('<') && text.ends_with('>')) return by_iri(text.substr(1, text.size() - 2));
  if (Match match = by_iri(text); match.outcome == Outcome::Found) return match;
  Match curie = by_curie(text);
  if (curie.outcome == Outcome::Found) return curie;
  for (const bool as_label : {quoted, !quoted}) {
    if (Match match = as_label ? by_label(text) : by_local_name(text); match.outcome != Outcome::Missing) return match;
  }
  return curie;
}

std::vector<Symbol> NameIndex::near(std::string_view text) const {
  if (text.starts_with('<') && text.ends_with('>')) text = text.substr(1, text.size() - 2);
  const std::string whole = lowered(text);
  const std::string local(local_name(whole));
  std::string as_obo_name = whole;
  std::ranges::replace(as_obo_name, ':', '_');
  const std::size_t limit = std::min<std::size_t>(3, 1 + local.size() / 5);

  std::vector<std::pair<std::size_t, Symbol>> ranked;
  for (const Symbol symbol : signature_) {
    if (!symbols_.is_forgettable(symbol)) continue;
    const std::string own = lowered(local_name(symbols_.iri(symbol)));
    std::size_t distance = edit_distance(local, own, limit);
    if (as_obo_name != local) distance = std::min(distance, edit_distance(as_obo_name, own, limit));
    if (const auto label = labels_.of(symbol)) {
      distance = std::min(distance, edit_distance(whole, lowered(*label), limit));
    }
    if (distance <= limit && distance < std::max<std::size_t>(local.size(), 1)) ranked.emplace_back(distance, symbol);
  }
  std::ranges::sort(ranked);
  std::vector<Symbol> best;
  for (const auto& [distance, symbol] : ranked) {
    if (best.size() < most_suggestions && distance == ranked.front().first) best.push_back(symbol);
  }
  return best;
}

}  // namespace elide
