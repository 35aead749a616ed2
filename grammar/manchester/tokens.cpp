#include "grammar/manchester/expression_reader.hpp"
#include "grammar/text/cursor.hpp"

namespace elide::manchester {
namespace {

constexpr bool is_word_letter(char letter) {
  return !is_space(letter) && std::string_view("(){}[],<>=^@?\"").find(letter) == std::string_view::npos;
}

class Tokenizer : Cursor {
 public:
  using Cursor::Cursor;

  Tokens run() {
    for (skip_white_space(); !at_end(); skip_white_space()) {
      const std::size_t start = at_;
      if (peek() == '#') {
        comment();
      } else {
        tokens_.list.push_back(token());
        tokens_.list.back().offset = start;
      }
    }
    tokens_.list.push_back({TokenKind::End, {}, at_});
    return std::move(tokens_);
  }

 private:
  void comment() {
    const std::size_t start = at_;
    const std::string_view after = rest().substr(std::min(comment_mark.size(), rest().size()), 40);
    const bool holds_axiom = rest().starts_with(comment_mark) && construct_named(after.substr(0, after.find('(')));
    do {
      at_ = std::min(text_.find('\n', at_ + 1), text_.size());
    } while (holds_axiom && rest().starts_with(comment_continuation));
    if (holds_axiom) {
      tokens_.comments.push_back(
          {TokenKind::String, text_.substr(start, at_ - start).substr(comment_mark.size()), start});
    }
  }

  Token sign(std::size_t length) {
    at_ += length;
    return {TokenKind::Sign, text_.substr(at_ - length, length), 0};
  }

  Token enclosed(TokenKind kind, char closer, std::string_view complaint) {
    const std::size_t start = at_++;
    while (peek() != closer) {
      if (at_end() || (kind == TokenKind::FullIri && peek() == '\n')) source_.fail(start, complaint);
      at_ += kind == TokenKind::String && peek() == '\\' ? 2U : 1U;
    }
    return {kind, text_.substr(start + 1, at_++ - start - 1), 0};
  }

  Token token() {
    const char first = peek();
    if (first == '"') return enclosed(TokenKind::String, '"', "this string has no closing '\"'");
    if (first == '@') return {TokenKind::Language, take_language(), 0};
    if (first == '<' && (!in_facets_ || is_letter(peek(1)))) {
      return enclosed(TokenKind::FullIri, '>', "this IRI has no closing '>'");
    }
    if (has(std::array<std::string_view, 4>{"<=", ">=", "^^", "->"}, rest().substr(0, 2))) return sign(2);
    if (first == '[' || first == ']') in_facets_ = first == '[';
    if (!is_word_letter(first)) return sign(1);

    const std::size_t start = at_;
    const bool has_digits = !take_numeral().text.empty();
    const std::string_view tail =
        take_while([this](char letter) { return is_word_letter(letter) && (is_ascii(letter) || !is_at_space()); });
    const std::string_view word = text_.substr(start, at_ - start);
    if (has_digits && (tail.empty() || tail == "f" || tail == "F")) return {TokenKind::Numeral, word, 0};
    return {word.ends_with(':') ? TokenKind::Keyword : TokenKind::Word, word, 0};
  }

  Tokens tokens_;
  bool in_facets_ = false;
};

}  // namespace

Tokens tokenize(const Source& source) { return Tokenizer(source).run(); }

}  // namespace elide::manchester
