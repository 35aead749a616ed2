/// A quick way through the plain XML that makes up nearly all of a large ontology: elements with names in ASCII and
/// with the root's prefixes, text, comments, and the references that need no DTD. It stops before the first child of
/// the root that has anything else, or is not well-formed. So Expat reads all that is rare, and finds every error.
#pragma once

#include <deque>
#include <map>

#include "calculus/logic/large_vector.hpp"
#include "grammar/xml/parser.hpp"

namespace elide::xml {

struct Event {
  /// The attributes of an element come before its `Open`. A `Space` is a text of white space.
  enum class Kind : std::uint8_t { Attribute, Text, Space, Open, Close, Comment };

  const Name* name;
  const char* letters;
  std::uint32_t size;
  std::uint32_t mark;  ///< The offset from the start of the piece, and in the three lowest bits the kind.

  [[nodiscard]] Kind kind() const { return static_cast<Kind>(mark & 7U); }
  [[nodiscard]] std::size_t offset() const { return mark >> 3U; }
  [[nodiscard]] std::string_view text() const { return {letters, size}; }

  /// Is its text likely to be interned?
  static bool is_value(Kind kind) { return kind == Kind::Attribute || kind == Kind::Text; }
};

/// Some whole children of the root. Its views last until it is filled again, and no longer than the scanner.
/// Like the scanner, it shares no cache line with what the other thread uses.
struct alignas(128) Piece {
  std::size_t start = 0;
  LargeVector<Event> events;
  LargeVector<std::uint64_t> hashes;  ///< Of the events that are values.
  std::deque<std::string> decoded;    ///< The values that do not stand in the text as they are.
};

/// The end of the root's start tag, if nothing but comments and instructions come before it. Otherwise `start`.
std::size_t end_of_root_tag(std::string_view text, std::size_t start);

class alignas(128) Scanner {
 public:
  using Spaces = std::map<std::string, std::string, std::less<>>;

  /// The offset is between two children of the root, which declares these namespaces.
  Scanner(std::string_view text, std::size_t offset, Spaces spaces);

  /// Takes children until they have this size. False if the rest of the text is for Expat.
  bool fill(Piece& piece, std::size_t size);

  /// Where the last piece ends.
  [[nodiscard]] std::size_t offset() const { return done_; }

 private:
  struct Known {
    std::string_view spelling;
    Name as_element;
    Name as_attribute;
  };

  [[nodiscard]] char peek() const { return at_ < text_.size() ? text_[at_] : '\0'; }
  bool accept(std::string_view wanted);
  bool skip_space();
  void skip_ordinary();
  bool skip_character();
  void add(Event::Kind kind, std::size_t offset, std::string_view text = {}, const Name* name = nullptr);

  // These give false or null for what is left to Expat.
  bool step();
  bool text();
  bool comment();
  bool start_tag();
  bool end_tag();
  bool attribute(std::size_t first);
  bool reference(std::string& letters);
  const Known* name();
  const Known* learn(std::string_view spelling);

  std::string_view whole_;
  std::string_view text_;  ///< As far as the present piece may reach.
  std::size_t at_;
  std::size_t done_;
  Spaces spaces_;
  Piece* piece_ = nullptr;
  std::vector<const Known*> open_;
  std::deque<std::string> spellings_;
  std::deque<Known> names_;
  std::vector<const Known*> table_;  ///< Open addressing.
  std::uint32_t name_count_ = 0;
};

}  // namespace elide::xml
