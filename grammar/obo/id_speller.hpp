/// From IRIs to the ids of an OBO file: the way back from identifiers.hpp.
#pragma once

#include <map>

#include "calculus/logic/ontology.hpp"

namespace elide::obo {

/// `GO:0005634` for the OBO Foundry's IRI of that id. Empty for any other IRI.
std::string foundry_id(std::string_view iri);

/// Can it stand in a line with no escape, and be read as one word?
bool is_bare_word(std::string_view text);

/// Every id is read back as its IRI, given the header lines that this class asks for.
class IdSpeller {
 public:
  /// `terms` are the IRIs of the classes, roles and individuals. Older versions of the OWL API pass over
  /// `idspace`, so of its own accord this abbreviates them only by prefixes that are made for ids, and end in `_`.
  IdSpeller(const Ontology& ontology, std::span<const Text> terms);

  /// The value of the header's `ontology`. Empty if it cannot hold the ontology's IRI.
  [[nodiscard]] const std::string& ontology_name() const { return name_; }

  // These three are called in this order, and before id().

  /// False if the name is taken, or is no name.
  bool give_shorthand(Text iri, std::string_view name);

  /// The id that an entity had in an OBO file stays, if it still means that IRI.
  void prefer(Text iri, std::string_view id);

  /// A subset or synonym type of another ontology is called by the end of its IRI, as the OWL API has it.
  void map_if_foreign(Text iri);

  /// Empty if the format has no id for it.
  std::string_view id(Text iri);

  /// An id with a colon, as qualifiers and the xref of a shorthand need.
  std::string_view prefixed_id(Text iri);

  /// The IRI that an id stands for, if the ontology has it; or none.
  [[nodiscard]] Text iri_of(std::string_view id) const;

  [[nodiscard]] bool has_shorthand(Text iri) const { return with_shorthand_.contains(iri); }
  [[nodiscard]] const std::map<std::string_view, std::string_view>& used_idspaces() const { return used_; }
  [[nodiscard]] const std::map<std::string_view, std::string_view>& mappings() const { return mappings_; }

 private:
  /// Places among the spellings. The first of those is empty.
  struct Ids {
    std::uint32_t usual = 0;
    std::uint32_t prefixed = 0;
  };

  std::uint32_t place_for(std::string_view id);
  [[nodiscard]] std::string_view own_local_id(Text iri) const;
  [[nodiscard]] std::string expanded(std::string_view id) const;
  void use(const Prefix& space);
  std::string spell_prefixed(std::string_view iri);

  const Symbols& symbols_;
  IdSet<Text> terms_;
  std::string name_;
  std::string own_space_;
  std::size_t standard_count_ = 0;
  std::vector<Prefix> spaces_;  ///< The standard ones first.
  std::vector<const Prefix*> abbreviating_;
  std::map<std::string_view, std::string_view> used_;
  std::map<std::string_view, std::string_view> mappings_;
  std::map<std::string_view, Text> taken_;  ///< By shorthands and mappings.
  IdSet<Text> with_shorthand_;
  SparseIdVector<Text, Ids> ids_;
  LargeVector<std::string_view> spellings_{1};
  Arena<char> letters_;
};

}  // namespace elide::obo
