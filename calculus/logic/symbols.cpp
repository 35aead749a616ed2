#include "calculus/logic/symbols.hpp"

#include <array>
#include <functional>
#include <new>
#include <string>

#include "calculus/logic/radix_sort.hpp"

namespace elide {
namespace {

/// The first seven bytes, and then how many of them there are. The numbers have the order of the texts.
std::uint64_t leading_bytes(std::string_view text) {
  std::uint64_t key = 0;
  for (std::size_t at = 0; at < 7; ++at)
    key = key << 8U | (at < text.size() ? static_cast<unsigned char>(text[at]) : 0U);
  return key << 8U | std::min<std::size_t>(text.size(), 7);
}

/// By a number and then by a text.
template <class Id, class NumberOf, class TextOf>
void sort_by_text(std::span<Id> ids, NumberOf number_of, TextOf text_of) {
  struct Keyed {
    std::uint64_t key;
    Id id;
  };
  LargeVector<Keyed> keyed;
  keyed.reserve(ids.size());
  for (const Id id : ids) keyed.push({number_of(id), id});
  // Each run of equal keys is sorted again by the next seven bytes in which its texts differ.
  std::vector<std::pair<std::span<Keyed>, std::size_t>> runs{{keyed, 0}};
  while (!runs.empty()) {
    const auto [run, known] = runs.back();
    runs.pop_back();
    radix_sort(run, [](const Keyed& entry) { return entry.key; });
    for (auto first = run.begin(), last = first; first != run.end(); first = last) {
      last = std::find_if(first, run.end(), [&](const Keyed& other) { return other.key != first->key; });
      if (last - first < 2) continue;
      const auto rest_of = [&, start = known](const Keyed& entry) {
        return text_of(entry.id).substr(std::min(start, text_of(entry.id).size()));
      };
      std::string_view common = rest_of(*first);
      std::size_t longest = 0;
      for (const Keyed& entry : std::span(first, last)) {
        const std::string_view rest = rest_of(entry);
        if (!rest.starts_with(common)) common = {common.begin(), std::ranges::mismatch(common, rest).in1};
        longest = std::max(longest, rest.size());
      }
      if (longest == common.size()) continue;
      for (Keyed& entry : std::span(first, last)) entry.key = leading_bytes(rest_of(entry).substr(common.size()));
      runs.emplace_back(std::span(first, last), known + common.size() + 7);
    }
  }
  std::ranges::transform(keyed, ids.begin(), &Keyed::id);
}

}  // namespace

std::optional<EntityKind> vocabulary::built_in_kind(std::string_view iri) {
  struct Row {
    std::string_view space;
    EntityKind kind;
    std::string_view names;
  };
  static constexpr std::array rows{
      Row{owl, EntityKind::Class, " Thing Nothing "},
      Row{owl, EntityKind::ObjectProperty, " topObjectProperty bottomObjectProperty "},
      Row{owl, EntityKind::DataProperty, " topDataProperty bottomDataProperty "},
      Row{owl, EntityKind::AnnotationProperty,
          " deprecated versionInfo priorVersion backwardCompatibleWith incompatibleWith "},
      Row{rdfs, EntityKind::AnnotationProperty, " label comment seeAlso isDefinedBy "},
      Row{owl, EntityKind::Datatype, " real rational "},
      Row{rdfs, EntityKind::Datatype, " Literal "},
      Row{rdf, EntityKind::Datatype, " PlainLiteral XMLLiteral langString "},
      Row{xsd, EntityKind::Datatype,
          " string normalizedString token language Name NCName NMTOKEN boolean decimal integer nonNegativeInteger "
          "nonPositiveInteger positiveInteger negativeInteger long int short byte unsignedLong unsignedInt "
          "unsignedShort unsignedByte double float hexBinary base64Binary anyURI dateTime dateTimeStamp "},
  };
  if (!iri.starts_with("http://www.w3.org/")) return std::nullopt;
  for (const Row& row : rows) {
    if (!iri.starts_with(row.space) || iri.find(' ') != std::string_view::npos) continue;
    if (row.names.find(' ' + std::string(iri.substr(row.space.size())) + ' ') != std::string_view::npos) {
      return row.kind;
    }
  }
  return std::nullopt;
}

Symbols::Symbols() {
  const std::string owl(vocabulary::owl);
  intern(EntityKind::Class, owl + "Thing");
  intern(EntityKind::Class, owl + "Nothing");
  intern(EntityKind::ObjectProperty, owl + "topObjectProperty");
  intern(EntityKind::ObjectProperty, owl + "bottomObjectProperty");
  intern(EntityKind::Datatype, std::string(vocabulary::rdfs) + "Literal");
}

std::uint64_t Symbols::hash_of(std::string_view text) { return std::hash<std::string_view>{}(text); }

Text Symbols::intern(std::string_view text) {
  return table_.intern(
      hash_of(text), [&](Text id) { return this->text(id) == text; },
      [&] {
        if (text.size() > UINT32_MAX) throw std::bad_alloc();
        return texts_.push({characters_.store(text).data(), static_cast<std::uint32_t>(text.size())});
      });
}

std::optional<Text> Symbols::find(std::string_view text) const {
  const Text found = table_.find(hash_of(text), [&](Text id) { return this->text(id) == text; });
  return found == none<Text> ? std::nullopt : std::optional(found);
}

Symbol Symbols::intern(EntityKind kind, Text iri) {
  if (const std::optional<Symbol> known = find(kind, iri)) return *known;
  const Symbol symbol = fresh(kind);
  link(symbol, iri);
  return symbol;
}

std::optional<Symbol> Symbols::find(EntityKind kind, Text iri) const {
  for (Symbol symbol = texts_[iri].newest; symbol != none<Symbol>; symbol = entities_[symbol].pun) {
    if (entities_[symbol].kind == kind) return symbol;
  }
  return std::nullopt;
}

std::vector<Symbol> Symbols::named(std::string_view iri) const {
  std::vector<Symbol> found;
  if (const std::optional<Text> text = find(iri)) {
    for (Symbol symbol = texts_[*text].newest; symbol != none<Symbol>; symbol = entities_[symbol].pun) {
      found.insert(found.begin(), symbol);
    }
  }
  return found;
}

Symbol Symbols::fresh(EntityKind kind) { return entities_.push({none<Text>, none<Symbol>, kind}); }

void Symbols::give_iri(Symbol symbol, std::string_view iri) { link(symbol, intern(iri)); }

void Symbols::link(Symbol symbol, Text iri) {
  entities_[symbol].iri = iri;
  entities_[symbol].pun = texts_[iri].newest;
  texts_[iri].newest = symbol;
}

void Symbols::sort(std::span<Symbol> names) const {
  sort_by_text(
      names, [&](Symbol name) { return index(kind(name)); }, [&](Symbol name) { return iri(name); });
}

void Symbols::sort(std::span<Text> texts) const {
  sort_by_text(
      texts, [](Text) { return std::size_t{0}; }, [&](Text id) { return text(id); });
}

std::string_view local_name(std::string_view iri) {
  const std::size_t cut = iri.find_last_of("#/:");
  return cut == std::string_view::npos ? iri : iri.substr(cut + 1);
}

}  // namespace elide
