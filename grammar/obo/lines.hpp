/// The stanzas of an OBO file, their `tag: value {qualifiers} ! comment` lines, and the parts of a value.
#pragma once

#include <optional>

#include "grammar/text/source.hpp"

namespace elide::obo {

/// All views point into the source, and still have their escapes.
struct Qualifier {
  std::string_view name;
  std::string_view value;
};

struct Line {
  std::string_view tag;
  std::string_view value;
  std::vector<Qualifier> qualifiers{};

  [[nodiscard]] std::optional<std::string_view> qualifier(std::string_view name) const;
};

struct Stanza {
  std::string_view kind;  ///< Empty for the header, which is the first.
  std::string_view body;
};

std::vector<Stanza> stanzas(const Source& source);

/// Braces that are not well-formed qualifiers at the end of a line are text, as in the names of chemicals.
void read_lines(const Source& source, const Stanza& stanza, std::vector<Line>& lines);

/// The view lasts until `buffer` changes.
std::string_view unescaped(std::string_view text, std::string& buffer);

struct Xref {
  std::string_view id;
  std::optional<std::string_view> description;
};

/// Takes a value apart from the left.
class ValueReader {
 public:
  ValueReader(const Source& source, std::string_view value) : source_(source), rest_(value) {}

  [[nodiscard]] bool at_end() const { return rest_.empty(); }
  [[nodiscard]] bool is_at(char letter) const { return rest_.starts_with(letter); }

  std::string_view word(std::string_view wanted = "an id");
  std::string_view quoted(bool may_hold_quotes = false);

  /// Up to a quote, or one of `stops`.
  Xref xref(std::string_view stops = "");

  /// A list in square brackets; empty if there is none.
  std::vector<Xref> xrefs();

  /// Fails unless all has been read.
  void finish() const;

 private:
  std::string_view take(std::size_t length);

  const Source& source_;
  std::string_view rest_;
};

}  // namespace elide::obo
