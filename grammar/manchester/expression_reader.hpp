/// The tokens of a document in the Manchester syntax, and the expressions that they make.
///
/// `p some X` is about objects or about data, by how p or X is declared. So the names are resolved while parsing.
#pragma once

#include "grammar/manchester/forms.hpp"
#include "grammar/text/prefixes.hpp"
#include "grammar/text/reading.hpp"

namespace elide::manchester {

enum class TokenKind : std::uint8_t { Word, Keyword, FullIri, String, Language, Numeral, Sign, End };

struct Token {
  TokenKind kind;
  std::string_view text;  ///< A view into the source, without quotes or angle brackets.
  std::size_t offset;
};

struct Tokens {
  std::vector<Token> list;      ///< The last is an `End`.
  std::vector<Token> comments;  ///< Those that hold an axiom, without the mark.
};

Tokens tokenize(const Source& source);

class ExpressionReader {
 public:
  ExpressionReader(const Reading& reading, std::span<const Token> tokens, PrefixMap& prefixes)
      : reading_(reading), expressions_(reading.ontology.expressions), tokens_(tokens), prefixes_(prefixes) {}

  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
    return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
  }
  [[nodiscard]] bool is(std::string_view word, std::size_t ahead = 0) const;
  [[nodiscard]] bool is_name(std::size_t ahead = 0) const;
  [[nodiscard]] bool is_literal(std::size_t ahead = 0) const;

  /// Is the token the name of a declared or built-in entity of this kind?
  bool names(EntityKind kind, std::size_t ahead = 0);
  bool is_data_range_ahead(std::size_t ahead = 0);

  const Token& take() { return tokens_[at_ < tokens_.size() - 1 ? at_++ : at_]; }
  bool accept(std::string_view word);
  void expect(std::string_view word);
  [[noreturn]] void expected(std::string_view what) const { reading_.source.expected(peek().offset, what); }
  void rewind() { at_ = 0; }

  std::string iri(std::string_view wanted = "an IRI");
  Expr read(Sort sort, unsigned depth = 1);
  std::vector<Expr> read_list(Sort sort, std::string_view separator = ",", unsigned depth = 1);

 private:
  std::optional<std::string> iri_of(const Token& token);
  Expr junction(bool on_data, unsigned depth);
  Expr primary(bool on_data, unsigned depth);
  Expr data_atom();
  Expr restriction(unsigned depth);
  Expr literal();
  Expr atom();
  Expr variable();
  [[nodiscard]] const Twins* restriction_at(std::size_t ahead) const;

  const Reading& reading_;
  Expressions& expressions_;
  std::span<const Token> tokens_;
  PrefixMap& prefixes_;
  std::size_t at_ = 0;
};

}  // namespace elide::manchester
