#include "grammar/functional/reader.hpp"

#include <fmt/core.h>

#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

constexpr auto ends_a_word = [] {
  std::array<bool, 256> table{};
  for (const char letter : std::string_view(" \t\r\n()<>\"=^")) table[static_cast<unsigned char>(letter)] = true;
  return table;
}();

enum class TokenKind : std::uint8_t { Open, Close, Keyword, Word, FullIri, Quote, Other, End };

struct Token {
  TokenKind kind = TokenKind::End;
  std::size_t offset = 0;
  std::string_view text;  ///< Of a keyword, word or IRI. A keyword's parenthesis is part of the token, not of this.
};

class FunctionalReader {
 public:
  FunctionalReader(const Reading& reading, PrefixMap& prefixes, std::size_t offset)
      : reading_(reading),
        source_(reading.source),
        text_(source_.text),
        expressions_(reading.ontology.expressions),
        prefixes_(prefixes),
        at_(offset) {
    advance();
  }

  void document() {
    while (is_keyword("Prefix")) prefix();
    if (!is_keyword("Ontology")) expected("'Prefix(' or 'Ontology('");
    advance();
    Ontology& ontology = reading_.ontology;
    if (is_name()) ontology.iri = iri();
    if (is_name()) ontology.version_iri = iri();
    LineCounter lines(source_.text);
    while (token_.kind != TokenKind::Close) {
      if (is_keyword("Import")) {
        advance();
        ontology.imports.emplace_back(iri());
        close();
        continue;
      }
      reading_.reached(token_.offset);
      const std::uint32_t line = lines.line_at(token_.offset);
      const Expr read = statement("an axiom or ')'");
      advance();
      if (expressions_.construct(read) == Construct::Annotation) {
        ontology.annotations.push_back(read);
      } else {
        ontology.axioms.push_back({read, line});
      }
    }
    advance();
    if (token_.kind != TokenKind::End) expected("the end of the file after the ontology's ')'");
  }

  /// Stops at the closing parenthesis, since what follows it may be in another syntax.
  Expr statement(std::string_view wanted) {
    const std::optional<Construct> construct =
        token_.kind == TokenKind::Keyword ? construct_named(token_.text) : std::nullopt;
    if (!construct || !takes_annotations(*construct)) expected(wanted);
    return up_to_close(*construct, 1);
  }

  [[nodiscard]] std::size_t offset() const { return at_; }

 private:
  [[noreturn]] void expected(std::string_view what) const { source_.expected(token_.offset, what); }
  [[nodiscard]] bool is_keyword(std::string_view word) const {
    return token_.kind == TokenKind::Keyword && token_.text == word;
  }
  [[nodiscard]] bool is_blank() const { return token_.kind == TokenKind::Word && token_.text.starts_with("_:"); }
  [[nodiscard]] bool is_name() const {
    return token_.kind == TokenKind::FullIri ||
           (token_.kind == TokenKind::Word && token_.text.find(':') != std::string_view::npos && !is_blank());
  }

  void skip_space() {
    for (; at_ < text_.size(); ++at_) {
      if (text_[at_] == '#') {
        at_ = std::min(text_.find('\n', at_), text_.size() - 1);
      } else if (!is_space(text_[at_])) {
        const std::size_t length = rare_space_length();
        if (length == 0) return;
        at_ += length - 1;
      }
    }
  }

  /// Of white space beyond ASCII.
  [[nodiscard]] std::size_t rare_space_length() const {
    return is_ascii(text_[at_]) ? 0 : space_length(text_.substr(at_));
  }

  void advance() {
    skip_space();
    token_ = {TokenKind::End, at_, {}};
    if (at_ == text_.size()) return;
    const char first = text_[at_];
    if (first == '<') return scan_iri();
    if (!ends_a_word[static_cast<unsigned char>(first)]) return scan_word();
    ++at_;
    token_.kind = first == ')'   ? TokenKind::Close
                  : first == '(' ? TokenKind::Open
                  : first == '"' ? TokenKind::Quote
                                 : TokenKind::Other;
  }

  void scan_iri() {
    const std::size_t end = text_.find('>', at_);
    token_.text = text_.substr(at_ + 1, end - at_ - 1);
    if (end == std::string_view::npos || token_.text.find('\n') != std::string_view::npos ||
        token_.text.find('<') != std::string_view::npos) {
      source_.fail(at_, "this IRI has no closing '>'");
    }
    token_.kind = TokenKind::FullIri;
    at_ = end + 1;
  }

  void scan_word() {
    while (at_ < text_.size() && !ends_a_word[static_cast<unsigned char>(text_[at_])] && rare_space_length() == 0)
      ++at_;
    token_.kind = TokenKind::Word;
    token_.text = text_.substr(token_.offset, at_ - token_.offset);
    if (token_.text.find(':') != std::string_view::npos || is_digit(token_.text.front())) return;
    skip_space();
    if (at_ < text_.size() && text_[at_] == '(') {
      token_.kind = TokenKind::Keyword;
      ++at_;
    }
  }

  void close() {
    if (token_.kind != TokenKind::Close) expected("')'");
    advance();
  }

  void prefix() {
    advance();
    if (token_.kind != TokenKind::Word || !token_.text.ends_with(':')) expected("a prefix name with its colon");
    const std::string_view name = token_.text.substr(0, token_.text.size() - 1);
    advance();
    if (token_.kind != TokenKind::Other || text_[token_.offset] != '=') expected("'='");
    advance();
    if (token_.kind != TokenKind::FullIri) expected("an IRI in '<' and '>'");
    prefixes_.set(name, token_.text);
    reading_.ontology.set_prefix(name, token_.text);
    advance();
    close();
  }

  /// The view lasts until the next name is read.
  std::string_view iri() {
    if (!is_name()) expected("an IRI");
    const std::optional<std::string_view> full =
        token_.kind == TokenKind::FullIri ? token_.text : prefixes_.expand(token_.text);
    if (!full) {
      source_.fail(token_.offset,
                   fmt::format("the prefix '{}:' is not declared", token_.text.substr(0, token_.text.find(':'))));
    }
    advance();
    return *full;
  }

  /// The current token is the opening quote.
  Expr literal() {
    string_.clear();
    for (;;) {
      const std::size_t quote = text_.find('"', at_);
      if (quote == std::string_view::npos) source_.fail(token_.offset, "this string has no closing '\"'");
      const std::string_view run = text_.substr(at_, quote - at_);
      if (unescape(run)) {
        at_ = quote + 1;
        break;
      }
      string_ += '"';
      at_ = quote + 1;
    }
    skip_space();
    if (text_.substr(at_).starts_with("^^")) {
      at_ += 2;
      advance();
      return expressions_.literal(string_, expressions_.entity(EntityKind::Datatype, iri()));
    }
    const std::size_t tag = at_ + 1;
    if (text_.substr(at_).starts_with('@')) {
      for (++at_; at_ < text_.size() && is_language_letter(text_[at_]);) ++at_;
      if (at_ == tag) source_.expected(at_, "a language tag");
    }
    const Expr read = expressions_.literal(string_, at_ < tag ? std::string_view() : text_.substr(tag, at_ - tag));
    advance();
    return read;
  }

  /// Appends the text before a quote. False if that quote is escaped. A backslash that escapes nothing is text.
  bool unescape(std::string_view run) {
    for (std::size_t slash = run.find('\\'); slash != std::string_view::npos; slash = run.find('\\')) {
      string_ += run.substr(0, slash);
      if (slash + 1 == run.size()) return false;
      string_ += '\\';
      run.remove_prefix(slash + (run[slash + 1] == '\\' ? 2 : 1));
    }
    string_ += run;
    return true;
  }

  Expr declared_entity() {
    const std::optional<EntityKind> kind =
        token_.kind == TokenKind::Keyword ? entity_kind_named(token_.text) : std::nullopt;
    if (!kind) expected(describe(Sort::Entity));
    advance();
    const Expr entity = expressions_.entity(*kind, iri());
    close();
    return entity;
  }

  Expr nested(Construct construct, unsigned depth) {
    const Expr read = up_to_close(construct, depth + 1);
    advance();
    return read;
  }

  Expr name(Sort sort) {
    const bool is_annotation_part = sort == Sort::AnnotationSubject || sort == Sort::AnnotationValue;
    const std::optional<EntityKind> kind = entity_kind_in(sort);
    if (is_blank() && (is_annotation_part || kind == EntityKind::NamedIndividual)) {
      const Expr blank = reading_.blank(token_.text.substr(2));
      advance();
      return blank;
    }
    if (!is_name() || !(kind || is_annotation_part || sort == Sort::Iri || sort == Sort::Facet)) {
      expected(describe(sort));
    }
    if (kind) return expressions_.entity(*kind, iri());
    const Expr plain = expressions_.leaf(Construct::Iri, iri());
    return sort == Sort::Facet ? expressions_.make(Construct::FacetRestriction, {plain, argument(Sort::Literal, 0)})
                               : plain;
  }

  Expr argument(Sort sort, unsigned depth) {
    if (sort == Sort::Entity) return declared_entity();
    if (token_.kind == TokenKind::Keyword) {
      const std::optional<Construct> construct = construct_named(token_.text);
      if (!construct || !fits(*construct, sort)) expected(describe(sort));
      return nested(*construct, depth);
    }
    if (token_.kind == TokenKind::Quote &&
        (sort == Sort::Literal || sort == Sort::AnnotationValue || sort == Sort::DataArgument)) {
      return literal();
    }
    if (token_.kind == TokenKind::Open && sort == Sort::ObjectKeys) return nested(Construct::ObjectKeys, depth);
    if (token_.kind == TokenKind::Open && sort == Sort::DataKeys) return nested(Construct::DataKeys, depth);
    if (sort != Sort::Number || token_.kind != TokenKind::Word || !is_number(token_.text)) return name(sort);
    const Expr number = expressions_.leaf(Construct::Number, canonical_number(token_.text));
    advance();
    return number;
  }

  /// In DataSomeValuesFrom(p q D) only the end tells the last property from a datatype.
  bool is_last_argument() {
    const std::size_t at = at_;
    const Token token = token_;
    advance();
    const bool last = token_.kind == TokenKind::Close;
    at_ = at;
    token_ = token;
    return last;
  }

  void fill(Slot slot, bool has_next_slot, unsigned depth) {
    if (!slot.optional) stack_.push_back(argument(slot.sort, depth));
    if (!slot.optional && !slot.repeats) return;
    while (token_.kind != TokenKind::Close && (!has_next_slot || (is_name() && !is_last_argument()))) {
      if (token_.kind == TokenKind::End ||
          (token_.kind == TokenKind::Keyword && is_axiom(construct_named(token_.text).value_or(Construct::Entity)))) {
        expected("')'");
      }
      stack_.push_back(argument(slot.sort, depth));
      if (!slot.repeats) return;
    }
  }

  Expr up_to_close(Construct construct, unsigned depth) {
    reading_.check_depth(depth, token_.offset);
    advance();
    const std::size_t first = stack_.size();
    while (takes_annotations(construct) && is_keyword("Annotation")) {
      stack_.push_back(nested(Construct::Annotation, depth));
    }
    const std::array<Slot, 3>& slots = shape(construct).slots;
    for (std::size_t at = 0; at < slots.size() && slots[at].sort != Sort::None; ++at) {
      fill(slots[at], at + 1 < slots.size() && slots[at + 1].sort != Sort::None, depth);
    }
    if (token_.kind != TokenKind::Close) expected("')'");
    const Expr read = expressions_.make(construct, std::span(stack_).subspan(first));
    stack_.resize(first);
    return read;
  }

  const Reading& reading_;
  const Source& source_;
  std::string_view text_;
  Expressions& expressions_;
  PrefixMap& prefixes_;
  std::size_t at_;
  Token token_;
  std::vector<Expr> stack_;
  std::string string_;
};

}  // namespace

void read_functional(const Reading& reading) {
  PrefixMap prefixes;
  FunctionalReader(reading, prefixes, 0).document();
}

Expr read_functional_axiom(const Reading& reading, PrefixMap& prefixes, std::size_t& offset) {
  FunctionalReader reader(reading, prefixes, offset);
  const Expr read = reader.statement("an axiom in functional syntax");
  offset = reader.offset();
  return read;
}

}  // namespace elide
