/// Reads JSON (RFC 8259) piece by piece, as its caller asks. It builds no tree.
#pragma once

#include <optional>

#include "grammar/text/source.hpp"

namespace elide::json {

class Parser {
 public:
  explicit Parser(const Source& source) : source_(source), text_(source.text) {}

  /// Of the next piece.
  std::size_t offset();
  bool is_at(char letter) { return offset() < text_.size() && text_[at_] == letter; }

  void open_object() { open('{', "an object"); }
  void open_array() { open('[', "an array"); }

  /// Goes to the value of the next member, or past the end of the object. A member that is null is passed over.
  std::optional<std::string_view> next_key();
  [[nodiscard]] std::size_t key_offset() const { return key_offset_; }

  /// Goes to the next item, or past the end of the array.
  bool next_item() { return next(']'); }

  /// These views, and that of a key, last until the next string is read.
  std::string_view string();

  /// A string, or the text of a number, `true` or `false`.
  std::string_view scalar();

  bool boolean();
  bool accept_null() { return accept("null"); }

  /// Checks a value, however deep, and passes over it.
  void skip_value();

  /// Fails unless the text ends here.
  void finish();

 private:
  void open(char bracket, std::string_view what);
  bool next(char closing);
  bool accept(std::string_view word);
  std::string_view number();
  void unescape();
  char32_t code_unit();

  const Source& source_;
  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t key_offset_ = 0;
  bool is_first_ = false;
  std::string buffer_;
};

}  // namespace elide::json
