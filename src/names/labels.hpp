/// The rdfs:label of each name.
#pragma once

#include <optional>

#include "calculus/logic/ontology.hpp"

namespace elide {

inline constexpr std::string_view default_language = "en";

/// It keeps what it found when the ontology loses its annotations, so messages can still show a forgotten name's label.
class Labels {
 public:
  struct Entry {
    Text iri;
    Text label;
  };

  /// The language is a tag such as `en` or `pt-BR`.
  explicit Labels(const Ontology& ontology, std::string_view language = default_language);

  [[nodiscard]] std::span<const Entry> all() const { return all_; }

  /// A label in the language or a variety of it, or else an untagged one. One in another language is not shown.
  [[nodiscard]] std::optional<std::string_view> of(Symbol symbol) const;

  /// The label, if the IRI does not already say the same.
  [[nodiscard]] std::optional<std::string_view> gloss(Symbol symbol) const;

 private:
  struct Choice {
    Text label = none<Text>;
  };

  const Symbols& symbols_;
  LargeVector<Entry> all_;
  LargeVector<Choice, Text> best_;
};

}  // namespace elide
