/// Turtle (W3C, RDF 1.1), by recursive descent with a bound on the depth.
#include <charconv>

#include <fmt/core.h>

#include "grammar/rdf/rdf.hpp"
#include "grammar/text/cursor.hpp"
#include "grammar/text/iri.hpp"
#include "grammar/text/prefixes.hpp"

namespace elide::rdf {
namespace {

constexpr bool is_name_letter(char letter) {
  return is_alphanumeric(letter) || !is_ascii(letter) || letter == '_' || letter == '-';
}

class TurtleReader : Cursor {
 public:
  TurtleReader(const Reading& reading, Graph& graph)
      : Cursor(reading.source), reading_(reading), graph_(graph), base_(reading.base) {}

  void document() {
    for (skip_space(); !at_end(); skip_space()) {
      reading_.reached(at_);
      if (directive()) continue;
      const bool is_bracketed = peek() == '[';
      const Node subject = resource(0, "a subject or a directive");
      skip_space();
      if (!is_bracketed || peek() != '.') properties(subject, 0);
      expect('.', "'.', ';' or ','");
    }
  }

 private:
  bool accept_word(std::string_view word, bool any_case = false) {
    const std::string_view next = rest().substr(0, word.size());
    const char after = peek(word.size());
    if ((any_case ? lowered(next) != word : next != word) ||
        (is_name_letter(after) && space_length(rest().substr(word.size())) == 0) || after == ':' ||
        (after == '.' && is_name_letter(peek(word.size() + 1)))) {
      return false;
    }
    at_ += word.size();
    return true;
  }

  bool directive() {
    const bool has_dot = peek() == '@';
    if (accept_word("@prefix") || accept_word("prefix", true)) {
      skip_space();
      const std::string_view name = take_while([](char letter) { return is_name_letter(letter) || letter == '.'; });
      expect(':', "a prefix name with its colon");
      const std::string iri(full_iri());
      prefixes_.set(name, iri);
      reading_.ontology.set_prefix(name, iri);
    } else if (accept_word("@base") || accept_word("base", true)) {
      base_ = std::string(full_iri());
    } else {
      return false;
    }
    if (has_dot) expect('.', "'.'");
    return true;
  }

  /// The cursor is on the backslash.
  void unescape() {
    const char kind = peek(1);
    if (const std::size_t known = std::string_view("tbnrf\"'\\").find(kind); known != std::string_view::npos) {
      scratch_ += "\t\b\n\r\f\"'\\"[known];
      at_ += 2;
      return;
    }
    const std::size_t start = at_;
    char32_t code = code_point();
    // Java's tools write a pair of UTF-16 halves.
    if (code >= 0xD800 && code < 0xDC00 && rest().starts_with("\\u")) {
      code = 0x10000 + ((code - 0xD800) << 10U) + (code_point() & 0x3FFU);
    }
    if (code == 0 || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) {
      source_.fail(start, "this escape stands for no character");
    }
    append_utf8(scratch_, code);
  }

  char32_t code_point() {
    const std::size_t length = peek(1) == 'u' ? 4 : 8;
    const std::string_view digits = rest().substr(std::min<std::size_t>(2, rest().size()), length);
    std::uint32_t code = 0;
    if ((peek(1) != 'u' && peek(1) != 'U') || digits.size() < length ||
        std::from_chars(digits.begin(), digits.end(), code, 16).ptr != digits.end()) {
      expected(R"(an escape such as \n, \" or \u00E9)");
    }
    at_ += 2 + length;
    return code;
  }

  /// The view lasts until the next name or string is read.
  std::string_view full_iri() {
    expect('<', "an IRI in '<' and '>'");
    const std::size_t start = at_ - 1;
    scratch_.clear();
    for (;;) {
      scratch_ +=
          take_while([](char letter) { return letter != '>' && letter != '\\' && letter != '\n' && letter != '<'; });
      if (peek() != '\\') break;
      unescape();
    }
    if (peek() != '>') source_.fail(start, "this IRI has no closing '>'");
    ++at_;
    if (!has_scheme(scratch_)) scratch_ = resolve_iri(base_, scratch_);
    return scratch_;
  }

  /// A name may hold dots, but does not end in one.
  std::string_view name_text() {
    const std::size_t start = at_;
    std::size_t end = at_;
    for (; (is_name_letter(peek()) && (is_ascii(peek()) || !is_at_space())) || peek() == ':' || peek() == '%' ||
           peek() == '.' || (peek() == '\\' && peek(1) != '\0');) {
      const bool is_dot = peek() == '.';
      at_ += peek() == '\\' ? 2U : 1U;
      if (!is_dot) end = at_;
    }
    at_ = end;
    return text_.substr(start, end - start);
  }

  std::string_view iri(std::string_view wanted) {
    skip_space();
    if (peek() == '<') return full_iri();
    const std::size_t start = at_;
    const std::string_view name = name_text();
    if (name.find(':') == std::string_view::npos) source_.expected(start, wanted);
    const std::optional<std::string_view> full = prefixes_.expand(name);
    if (!full) source_.fail(start, fmt::format("the prefix '{}:' is not declared", name.substr(0, name.find(':'))));
    if (name.find('\\') == std::string_view::npos) return *full;
    scratch_ = *full;
    std::erase(scratch_, '\\');
    return scratch_;
  }

  Node resource(unsigned depth, std::string_view wanted) {
    reading_.check_depth(depth / 3, at_);  // A level of OWL takes up to a node and a list.
    const std::size_t start = at_;
    if (accept('[')) {
      const Node node = graph_.blank();
      if (accept(']')) return node;
      properties(node, depth + 1);
      expect(']', "']', ';' or ','");
      return node;
    }
    if (accept('(')) {
      std::vector<Node> items;
      while (!accept(')')) items.push_back(object(depth + 1));
      return graph_.add_list(items, start);
    }
    return rest().starts_with("_:") ? graph_.blank(name_text().substr(2)) : graph_.iri(iri(wanted));
  }

  void properties(Node subject, unsigned depth) {
    for (skip_space();;) {
      std::size_t start = at_;
      const Node predicate = accept_word("a") ? graph_.iri("rdf:type"_w) : graph_.iri(iri("a predicate"));
      for (;; start = at_) {
        const Node value = object(depth);
        graph_.add(subject, predicate, value, start);
        if (!accept(',')) break;
        skip_space();
      }
      if (!accept(';')) return;
      while (accept(';')) {
      }
      if (peek() == '.' || peek() == ']') return;
    }
  }

  Node object(unsigned depth) {
    skip_space();
    if (peek() == '"' || peek() == '\'') return string();
    for (const std::string_view truth : {"true", "false"}) {
      if (accept_word(truth)) return typed(truth, "boolean");
    }
    if (const Numeral numeral = take_numeral(); !numeral.text.empty()) return typed(numeral.text, numeral.type);
    return resource(depth, "an object");
  }

  Node typed(std::string_view text, std::string_view type) {
    return graph_.literal(text, std::string(vocabulary::xsd).append(type));
  }

  Node string() {
    const std::size_t start = at_;
    const char mark = peek();
    const std::string_view quotes = rest().substr(0, peek(1) == mark && peek(2) == mark ? 3 : 1);
    at_ += quotes.size();
    scratch_.clear();
    for (;;) {
      scratch_ += take_while([&](char letter) { return letter != mark && letter != '\\' && letter != '\n'; });
      if (at_end() || (peek() == '\n' && quotes.size() == 1)) source_.fail(start, "this string has no closing quote");
      if (rest().starts_with(quotes) && (quotes.size() == 1 || peek(3) != mark)) break;
      if (peek() == '\\') {
        unescape();
      } else {
        scratch_ += text_[at_++];
      }
    }
    at_ += quotes.size();
    skip_space();
    if (!rest().starts_with("^^")) {
      return Graph::literal(reading_.ontology.expressions.literal(scratch_, take_language()));
    }
    at_ += 2;
    const std::string text = scratch_;
    return graph_.literal(text, iri("a datatype"));
  }

  const Reading& reading_;
  Graph& graph_;
  PrefixMap prefixes_;
  std::string base_;
  std::string scratch_;
};

}  // namespace
}  // namespace elide::rdf

void elide::read_turtle(const Reading& reading) {
  rdf::Graph graph(reading.ontology.expressions, reading.source.text.size());
  rdf::TurtleReader(reading, graph).document();
  rdf::read_axioms(graph, reading);
}
