/// An RDF graph, between an RDF syntax and the mapping to OWL.
#pragma once

#include <map>

#include "calculus/logic/expressions.hpp"
#include "grammar/rdf/words.hpp"

namespace elide::rdf {

/// The two lowest bits are its `NodeKind`. The rest is a `Text`, the number of a blank node, or an `Expr`.
enum class Node : std::uint32_t {};
enum class NodeKind : std::uint8_t { Iri, Blank, Literal };

constexpr NodeKind kind_of(Node node) { return static_cast<NodeKind>(index(node) & 3U); }
constexpr bool is_iri(Node node) { return kind_of(node) == NodeKind::Iri; }
constexpr bool is_blank(Node node) { return kind_of(node) == NodeKind::Blank; }
constexpr bool is_literal(Node node) { return kind_of(node) == NodeKind::Literal; }
constexpr Text text_of(Node iri) { return static_cast<Text>(index(iri) >> 2U); }
constexpr Expr expr_of(Node literal) { return static_cast<Expr>(index(literal) >> 2U); }

/// A value for each node, the default one at first.
template <class Value>
class NodeMap {
 public:
  [[nodiscard]] Value get(Node node) const {
    const LargeVector<Value>& values = by_kind_[index(kind_of(node))];
    return values.holds(index(node) >> 2U) ? values[index(node) >> 2U] : Value{};
  }
  Value& operator[](Node node) { return by_kind_[index(kind_of(node))].grow(index(node) >> 2U); }

 private:
  std::array<LargeVector<Value>, 4> by_kind_;
};

struct Triple {
  Node subject;
  Node predicate;
  Node object;
  std::uint32_t place : 31;  ///< In the text. See Graph::offset().
  bool used : 1;             ///< By the mapping.
};

class Graph {
 public:
  /// The size is that of the text which the triples are read from.
  explicit Graph(Expressions& expressions, std::size_t text_size = 0);

  static Node iri(Text text) { return node(index(text), NodeKind::Iri); }
  Node iri(std::string_view text) { return iri(expressions_.symbols.intern(text)); }
  [[nodiscard]] Node iri(Word word) const { return nodes_[index(word)]; }
  static Node literal(Expr expr) { return node(index(expr), NodeKind::Literal); }
  Node literal(std::string_view text, std::string_view datatype) {
    return literal(expressions_.literal(text, expressions_.entity(EntityKind::Datatype, datatype)));
  }
  Node literal(std::string_view text, Node datatype) {
    return literal(expressions_.literal(text, expressions_.entity(EntityKind::Datatype, text_of(datatype))));
  }
  Node blank() { return node(blank_count_++, NodeKind::Blank); }
  Node blank(std::string_view label);

  /// Empty for a blank node that has none.
  [[nodiscard]] std::string_view label(Node blank) const { return labels_.get(blank); }

  /// A label that no other blank node has.
  std::string_view ensure_label(Node blank);

  [[nodiscard]] std::string_view text(Node iri) const { return expressions_.symbols.text(text_of(iri)); }
  [[nodiscard]] Word word(Node node) const { return words_.holds(node) ? words_[node] : Word::None; }

  void add(Node subject, Node predicate, Node object, std::size_t offset = 0) {
    const auto place = static_cast<std::uint32_t>((offset + (std::size_t{1} << place_shift_) - 1) >> place_shift_);
    triples_.push({subject, predicate, object, place & std::uint32_t{INT32_MAX}, false});
  }

  /// Of a triple's place. In a text of over 2 GB it may be a few bytes too far.
  [[nodiscard]] std::size_t offset(std::uint32_t place) const { return std::size_t{place} << place_shift_; }

  /// Adds the cells of a list, and returns the first.
  Node add_list(std::span<const Node> items, std::size_t offset = 0);

  /// Groups the triples by subject, in the order in which the subjects came. What follows needs this first.
  void finish();

  std::span<Triple> triples() { return triples_; }
  std::span<Triple> about(Node subject) {
    const Range range = ranges_.get(subject);
    return triples().subspan(range.first, range.count);
  }

  /// Gives back the memory of the triples.
  void clear();

  /// The object of the first such triple, or none.
  Node peek(Node subject, Word predicate) {
    for (const Triple& triple : about(subject)) {
      if (triple.predicate == iri(predicate)) return triple.object;
    }
    return none<Node>;
  }
  bool has_type(Node subject, Word type);

  /// As peek(), but marks the triple as used.
  Node take(Node subject, Word predicate);
  void take(Node subject, Node predicate, Node object);
  void take_type(Node subject, Word type) { take(subject, iri("rdf:type"_w), iri(type)); }

 private:
  struct Range {
    std::uint32_t first = 0;
    std::uint32_t count = 0;
  };

  static Node node(std::size_t value, NodeKind kind) { return static_cast<Node>(value << 2U | index(kind)); }

  Expressions& expressions_;
  bool has_text_;
  std::array<Node, words.size()> nodes_{};
  IdVector<Node, Word> words_;
  std::map<std::string, Node, std::less<>> labelled_;
  NodeMap<std::string_view> labels_;
  LargeVector<Triple> triples_;
  NodeMap<Range> ranges_;
  unsigned place_shift_ = 0;
  std::uint32_t blank_count_ = 0;
  std::uint32_t generated_count_ = 0;
};

}  // namespace elide::rdf
