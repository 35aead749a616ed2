/// Finds the entities that a user means by a full IRI, `<IRI>`, a CURIE, a local name or a label.
#pragma once

#include <unordered_map>

#include "grammar/text/prefixes.hpp"
#include "src/names/labels.hpp"

namespace elide {

struct Match {
  enum class Outcome : std::uint8_t { Found, Missing, Ambiguous, UnknownPrefix };

  Outcome outcome;
  std::vector<Symbol> symbols{};  ///< With `Found`, the entities of one IRI; with `Ambiguous`, those of several.
};

class NameIndex {
 public:
  NameIndex(const Ontology& ontology, const Labels& labels);

  /// Tries the forms in the order above. Text in quotes is a label first.
  Match find(std::string_view text, bool quoted = false);

  bool is_label(std::string_view text) { return by_label(text).outcome != Match::Outcome::Missing; }

  /// Names of the ontology that are spelt nearly like the text, best first.
  [[nodiscard]] std::vector<Symbol> near(std::string_view text) const;

  [[nodiscard]] const std::vector<Symbol>& signature() const { return signature_; }

 private:
  using Table = std::unordered_multimap<std::string, Text>;

  [[nodiscard]] Match by_iri(std::string_view iri) const;
  [[nodiscard]] Match in_table(const Table& table, const std::string& key) const;
  Match by_curie(std::string_view text);
  Match by_local_name(std::string_view text);
  Match by_label(std::string_view text);

  const Symbols& symbols_;
  const Labels& labels_;
  PrefixMap prefixes_;
  std::vector<Symbol> signature_;
  IdSet<Symbol> present_;
  Table local_names_;  ///< These three are filled when they are first needed.
  Table exact_labels_;
  Table folded_labels_;
};

}  // namespace elide
