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
  std::string_view
      tag;  ///< An older name of a tag is replaced by the present one, which is not a view into the source.
  std::size_t offset = 0;
  std::string_view value;
  std::uint32_t number = 0;
  std::vector<Qualifier> qualifiers{};

  [[nodiscard]] std::optional<std::string_view> qualifier(std::string_view name) const;

  /// Is the qualifier there, and true?
  [[nodiscard]] bool has_flag(std::string_view name) const;
};

struct Stanza {
  std::string_view kind;  ///< Empty for the header.
  std::string_view body;
  std::uint32_t line_number;
};

/// All the stanzas of one kind with one id. Together they describe one entity.
struct Frame {
  std::string_view kind;
  std::string_view id;  ///< Empty if there is none.
  std::vector<Stanza> stanzas;
};

/// The first is the header.
std::vector<Frame> frames(const Source& source);

/// Braces that are not well-formed qualifiers at the end of a line are text, as in the names of chemicals.
void read_lines(const Source& source, const Frame& frame, std::vector<Line>& lines);

/// The view lasts until `buffer` changes.
std::string_view unescaped(std::string_view text, std::string& buffer);

struct Xref {
  std::string_view id;
  std::optional<std::string_view> description;
  std::vector<Qualifier> qualifiers{};  ///< Only in a list. Otherwise they are those of the line.
};

/// Takes a value apart from the left.
class ValueReader {
 public:
  ValueReader(const Source& source, std::string_view value) : source_(source), rest_(value) {}

  [[nodiscard]] bool at_end() const { return rest_.empty(); }
  [[nodiscard]] bool is_at(char letter) const { return rest_.starts_with(letter); }

  std::string_view word(std::string_view wanted = "an id");
  std::string_view quoted(bool may_hold_quotes = false);

  /// An id, which reaches up to a quote, and its description.
  Xref xref();

  /// A list in square brackets; empty if there is none.
  std::vector<Xref> xrefs();

  /// Fails unless all has been read.
  void finish() const;

 private:
  std::string_view take(std::size_t length);
  Xref listed_xref();

  const Source& source_;
  std::string_view rest_;
};

}  // namespace elide::obo
