/// A place in a text, and the small steps that Turtle and the Manchester syntax share. `#` starts a comment.
#pragma once

#include "grammar/text/source.hpp"
#include "grammar/text/utf8.hpp"

namespace elide {

class Cursor {
 public:
  struct Numeral {
    std::string_view text;  ///< Empty if there is none.
    std::string_view type;  ///< "integer", "decimal" or "double".
  };

  explicit Cursor(const Source& source) : source_(source), text_(source.text) {}

  [[nodiscard]] bool at_end() const { return at_ >= text_.size(); }
  [[nodiscard]] std::string_view rest() const { return text_.substr(std::min(at_, text_.size())); }

  /// Zero beyond the end.
  [[nodiscard]] char peek(std::size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
  }

  [[noreturn]] void expected(std::string_view what) const { source_.expected(at_, what); }

  template <class Test>
  std::string_view take_while(Test test) {
    const std::size_t start = at_;
    while (at_ < text_.size() && test(text_[at_])) ++at_;
    return text_.substr(start, at_ - start);
  }

  [[nodiscard]] bool is_at_space() const { return space_length(rest()) > 0; }

  void skip_white_space() {
    take_while(is_space);
    while (const std::size_t length = space_length(rest())) at_ += length;
  }

  void skip_space() {
    for (skip_white_space(); peek() == '#'; skip_white_space()) at_ = std::min(text_.find('\n', at_), text_.size());
  }

  /// These two skip space first.
  bool accept(char wanted) {
    skip_space();
    if (peek() != wanted) return false;
    ++at_;
    return true;
  }
  void expect(char wanted, std::string_view what) {
    if (!accept(wanted)) expected(what);
  }

  /// What follows an `@`; empty if there is no `@`.
  std::string_view take_language() {
    if (peek() != '@') return {};
    ++at_;
    if (!is_language_letter(peek())) expected("a language tag");
    return take_while(is_language_letter);
  }

  Numeral take_numeral() {
    const std::size_t start = at_;
    const auto sign = [&](std::size_t ahead) -> std::size_t {
      return peek(ahead) == '+' || peek(ahead) == '-' ? 1 : 0;
    };
    const auto has_exponent = [&](std::size_t ahead) {
      return (peek(ahead) == 'e' || peek(ahead) == 'E') && is_digit(peek(ahead + 1 + sign(ahead + 1)));
    };
    if (!is_digit(peek(sign(0))) && !(peek(sign(0)) == '.' && is_digit(peek(sign(0) + 1)))) return {};
    at_ += sign(0);
    std::string_view type = "integer";
    take_while(is_digit);
    if (peek() == '.' && (is_digit(peek(1)) || has_exponent(1))) {
      ++at_;
      take_while(is_digit);
      type = "decimal";
    }
    if (has_exponent(0)) {
      at_ += 1 + sign(1);
      take_while(is_digit);
      type = "double";
    }
    return {text_.substr(start, at_ - start), type};
  }

 protected:
  const Source& source_;
  std::string_view text_;
  std::size_t at_ = 0;
};

}  // namespace elide
