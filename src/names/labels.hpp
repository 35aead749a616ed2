/// The rdfs:label of each name.
#pragma once

#include <optional>

#include "calculus/logic/ontology.hpp"

namespace elide {

/// It keeps what it found when the ontology loses its annotations, so messages can still show a forgotten name's label.
class Labels {
 public:
  struct Entry {
    Text iri;
    Text label;
  };

  explicit Labels(const Ontology& ontology);

  [[nodiscard]] const std::vector<Entry>& all() const { return all_; }

  /// An English or untagged label if there is one, else any.
  [[nodiscard]] std::optional<std::string_view> of(Symbol symbol) const;

  /// The label, if the IRI does not already say the same.
  [[nodiscard]] std::optional<std::string_view> gloss(Symbol symbol) const;

 private:
  struct Choice {
    Text label = none<Text>;
    bool preferred = false;
  };

  const Symbols& symbols_;
  std::vector<Entry> all_;
  IdVector<Text, Choice> best_;
};

}  // namespace elide
