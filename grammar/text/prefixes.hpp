/// From `prefix:local` to an IRI, and back.
#pragma once

#include <map>
#include <optional>
#include <span>

#include "calculus/logic/ontology.hpp"
#include "grammar/text/output.hpp"

namespace elide {

/// The prefixes, and after them `owl`, `rdf`, `rdfs`, `xml` and `xsd` where they are missing.
std::vector<Prefix> with_standard_prefixes(std::span<const Prefix> prefixes);

/// Can every syntax write this before a colon?
bool is_prefix_name(std::string_view name);

class PrefixMap {
 public:
  /// The standard prefixes are always known.
  explicit PrefixMap(std::span<const Prefix> prefixes = {});

  void set(std::string_view name, std::string_view iri) { iris_[std::string(name)] = iri; }
  [[nodiscard]] std::optional<std::string_view> find(std::string_view name) const;

  /// Nothing if there is no colon or the prefix is unknown. The view lasts until the next call.
  std::optional<std::string_view> expand(std::string_view curie);

 private:
  std::map<std::string, std::string, std::less<>> iris_;
  std::string scratch_;
};

/// Letters, digits, `_`, and inside also `-` and `.`: the local names that all syntaxes and tools agree on.
bool is_plain_local_name(std::string_view local);

/// Chooses for each IRI the longest prefix that leaves a plain local name, and remembers the choice.
class Abbreviator {
 public:
  Abbreviator(const Symbols& symbols, std::span<const Prefix> prefixes);

  [[nodiscard]] const std::vector<Prefix>& prefixes() const { return prefixes_; }
  [[nodiscard]] const Prefix* prefix_for(std::string_view iri) const;
  const Prefix* prefix_for(Text iri);

  /// Writes `prefix:local` or `<IRI>`.
  void write(Output& out, Text iri);

 private:
  const Symbols& symbols_;
  std::vector<Prefix> prefixes_;
  SparseIdVector<Text, std::uint32_t> choices_;  ///< 0 if not yet made, 1 for no prefix, or else 2 more than its place.
};

/// Writes `<IRI>`. The characters that would end it early are percent-encoded.
void write_full_iri(Output& out, std::string_view iri);

}  // namespace elide
