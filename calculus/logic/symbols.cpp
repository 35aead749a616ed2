#include "calculus/logic/symbols.hpp"

#include <array>
#include <functional>
#include <string>

namespace elide {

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

Text Symbols::intern(std::string_view text) {
  return table_.intern(
      std::hash<std::string_view>{}(text), [&](Text id) { return texts_[id].value == text; },
      [&] {
        const std::span<const char> copy = characters_.store(text);
        return texts_.push({.value = {copy.data(), copy.size()}});
      });
}

std::optional<Text> Symbols::find(std::string_view text) const {
  const Text found =
      table_.find(std::hash<std::string_view>{}(text), [&](Text id) { return texts_[id].value == text; });
  return found == none<Text> ? std::nullopt : std::optional(found);
}

Symbol Symbols::intern(EntityKind kind, Text iri) {
  if (const std::optional<Symbol> known = find(kind, iri)) return *known;
  const Symbol symbol = fresh(kind);
  link(symbol, iri);
  return symbol;
}

std::optional<Symbol> Symbols::find(EntityKind kind, Text iri) const {
  for (Symbol symbol = texts_[iri].newest; symbol != none<Symbol>; symbol = entities_[symbol].namesake) {
    if (entities_[symbol].kind == kind) return symbol;
  }
  return std::nullopt;
}

std::vector<Symbol> Symbols::named(std::string_view iri) const {
  std::vector<Symbol> found;
  if (const std::optional<Text> text = find(iri)) {
    for (Symbol symbol = texts_[*text].newest; symbol != none<Symbol>; symbol = entities_[symbol].namesake) {
      found.insert(found.begin(), symbol);
    }
  }
  return found;
}

Symbol Symbols::fresh(EntityKind kind) { return entities_.push({none<Text>, none<Symbol>, kind}); }

void Symbols::give_iri(Symbol symbol, std::string_view iri) { link(symbol, intern(iri)); }

void Symbols::link(Symbol symbol, Text iri) {
  entities_[symbol].iri = iri;
  entities_[symbol].namesake = texts_[iri].newest;
  texts_[iri].newest = symbol;
}

std::string_view local_name(std::string_view iri) {
  const std::size_t cut = iri.find_last_of("#/:");
  return cut == std::string_view::npos ? iri : iri.substr(cut + 1);
}

}  // namespace elide
