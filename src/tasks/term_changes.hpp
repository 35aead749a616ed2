/// What a release does to its terms, apart from their logic: which come and go, and how they are named and defined.
///
/// A term is a class, an object or data property, or a named individual, and is known by its IRI.
#pragma once

#include "calculus/logic/ontology.hpp"

namespace elide {

enum class TermFate : std::uint8_t { Removed, Obsoleted, Merged, Added };
enum class TermField : std::uint8_t { Label, Definition, Synonym };

struct TermChange {
  Symbol term;
  TermFate fate;
  std::vector<std::string> replacements{};  ///< IRIs: what it was merged into, or is replaced by.
  bool was_obsolete = false;
  bool is_dangling = false;  ///< It is removed, but the new version still refers to it.
};

struct TermText {
  std::string_view text;
  std::string_view language;
  std::string_view scope;  ///< Of an OBO synonym: exact, narrow, broad or related.

  friend auto operator<=>(const TermText&, const TermText&) = default;
};

struct TextChange {
  Symbol term;
  TermField field;
  std::vector<TermText> removed;
  std::vector<TermText> added;
};

/// Both lists are in the order of the IRIs. A term in the first is not in the second.
struct TermChanges {
  std::vector<TermChange> terms;
  std::vector<TextChange> texts;

  [[nodiscard]] std::size_t count(TermFate fate) const;
  [[nodiscard]] std::size_t count(TermField field) const;
  [[nodiscard]] bool is_empty() const { return terms.empty() && texts.empty(); }
};

/// Both versions have their expressions in the store of `host`. If terms are listed, only they are compared.
TermChanges compare_terms(const Ontology& host, const Contents& old_version, const Contents& new_version,
                          const std::optional<std::vector<Symbol>>& listed);

}  // namespace elide
