/// Interned strings, and the entities that they name.
#pragma once

#include <optional>
#include <string_view>

#include "calculus/logic/ids.hpp"
#include "calculus/logic/interning.hpp"

namespace elide {

enum class EntityKind : std::uint8_t {
  Class,
  ObjectProperty,
  DataProperty,
  AnnotationProperty,
  NamedIndividual,
  Datatype,
  AnonymousIndividual,
};

namespace vocabulary {
inline constexpr std::string_view owl = "http://www.w3.org/2002/07/owl#";
inline constexpr std::string_view rdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
inline constexpr std::string_view rdfs = "http://www.w3.org/2000/01/rdf-schema#";
inline constexpr std::string_view xsd = "http://www.w3.org/2001/XMLSchema#";
inline constexpr std::string_view obo = "http://purl.obolibrary.org/obo/";
inline constexpr std::string_view obo_in_owl = "http://www.geneontology.org/formats/oboInOwl#";
inline constexpr std::string_view swrl = "http://www.w3.org/2003/11/swrl#";
inline constexpr std::string_view label = "http://www.w3.org/2000/01/rdf-schema#label";

constexpr bool is(std::string_view iri, std::string_view space, std::string_view local) {
  return iri.size() == space.size() + local.size() && iri.ends_with(local) && iri.starts_with(space);
}

/// The kind of a class, property or datatype that OWL 2 itself defines, and that so needs no declaration.
std::optional<EntityKind> built_in_kind(std::string_view iri);
}  // namespace vocabulary

/// One IRI can name entities of several kinds (punning); each is a symbol of its own.
class Symbols {
 public:
  static constexpr Symbol thing{0};
  static constexpr Symbol nothing{1};
  static constexpr Symbol top_role{2};
  static constexpr Symbol bottom_role{3};
  static constexpr Symbol any_literal{4};

  Symbols();

  Text intern(std::string_view text);
  [[nodiscard]] std::optional<Text> find(std::string_view text) const;
  [[nodiscard]] std::string_view text(Text id) const { return {texts_[id].letters, texts_[id].size}; }

  /// A reader that knows its next texts can have their places fetched into the cache.
  static std::uint64_t hash_of(std::string_view text);
  void prefetch(std::uint64_t hash) const { table_.prefetch(hash); }
  void prefetch(Text id) const { __builtin_prefetch(&texts_[id]); }

  Symbol intern(EntityKind kind, Text iri);
  Symbol intern(EntityKind kind, std::string_view iri) { return intern(kind, intern(iri)); }
  [[nodiscard]] std::optional<Symbol> find(EntityKind kind, Text iri) const;

  /// The entities with this IRI, oldest first.
  [[nodiscard]] std::vector<Symbol> named(std::string_view iri) const;

  /// A new entity with no IRI yet. Most die with the attempt that made them, so only survivors are given one.
  Symbol fresh(EntityKind kind);
  void give_iri(Symbol symbol, std::string_view iri);

  [[nodiscard]] bool has_iri(Symbol symbol) const { return entities_[symbol].iri != none<Text>; }
  [[nodiscard]] Text iri_text(Symbol symbol) const { return entities_[symbol].iri; }
  [[nodiscard]] std::string_view iri(Symbol symbol) const { return text(iri_text(symbol)); }
  [[nodiscard]] EntityKind kind(Symbol symbol) const { return entities_[symbol].kind; }
  [[nodiscard]] bool is_role(Symbol symbol) const { return kind(symbol) == EntityKind::ObjectProperty; }
  [[nodiscard]] std::size_t size() const { return entities_.size(); }

  /// By kind and then by IRI.
  void sort(std::span<Symbol> names) const;
  void sort(std::span<Text> texts) const;

  static bool is_built_in(Symbol symbol) { return symbol <= any_literal; }

  /// Classes and object properties, but for the four built-in ones.
  [[nodiscard]] bool is_forgettable(Symbol symbol) const {
    return !is_built_in(symbol) && (kind(symbol) == EntityKind::Class || is_role(symbol));
  }

 private:
  struct TextEntry {
    const char* letters;
    std::uint32_t size;
    Symbol newest = none<Symbol>;
  };
  struct Entity {
    Text iri;
    Symbol pun;  ///< The next older entity with the same IRI.
    EntityKind kind;
  };

  void link(Symbol symbol, Text iri);

  Arena<char> characters_;
  InternTable<Text> table_;
  LargeVector<TextEntry, Text> texts_;
  LargeVector<Entity, Symbol> entities_;
};

/// What follows the last `#`, `/` or `:` of an IRI.
std::string_view local_name(std::string_view iri);

}  // namespace elide
