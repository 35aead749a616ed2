/// The tokens of a document in the Manchester syntax, and the expressions that they make.
///
/// `p some X` is about objects or about data, by how p or X is declared. So the names are resolved while parsing.
/// Declarations also tell a user's `not`, `Self`, `Thing` or `42` from the keyword, the built-in and the number, since
/// the OWL API writes such names bare.
#pragma once

#include <set>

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

  /// For `not` and `inverse`. They are not taken where they are names.
  bool accept_operator(std::string_view word) { return !is_name() && accept(word); }
  void expect(std::string_view word);
  [[noreturn]] void expected(std::string_view what) const { reading_.source.expected(peek().offset, what); }

  /// For the first pass: notes the kind of the name at the head of a frame.
  void declare(EntityKind kind);

  /// Starts the second pass, when all declarations are known, those of the imports too.
  void rewind();

  std::string iri(std::string_view wanted = "an IRI");
  Expr read(Sort sort, unsigned depth = 1);
  std::vector<Expr> read_list(Sort sort, std::string_view separator = ",", unsigned depth = 1);

 private:
  [[nodiscard]] std::optional<std::string> iri_of(const Token& token) const;
  [[nodiscard]] std::optional<std::string> built_in_iri(const Token& token, EntityKind kind) const;
  [[nodiscard]] bool is_declared(const Token& token, EntityKind kind) const;
  [[nodiscard]] bool is_declared(const Token& token) const;
  [[nodiscard]] bool is_operand_of_prefix(std::size_t ahead) const;
  [[nodiscard]] bool is_at_filler() const;
  Expr entity(EntityKind kind, Sort sort);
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
  std::set<std::string_view>
      own_words_;  ///< The short names of built-ins that the user has declared for something else.
};

}  // namespace elide::manchester
