/// OWL 2 structure: shared, immutable trees. Equal trees have equal ids.
///
/// Readers, writers and untouched axioms use this form. The calculus works on the normalised terms of terms.hpp.
#pragma once

#include <compare>
#include <initializer_list>
#include <span>

#include "calculus/logic/constructs.hpp"
#include "calculus/logic/symbols.hpp"

namespace elide {

/// No reader accepts deeper nesting and no step builds it, so recursion over trees and terms is safe.
inline constexpr unsigned max_nesting = 1000;

class Expressions {
 public:
  Symbols symbols;

  Expr entity(Symbol symbol);
  Expr entity(EntityKind kind, Text iri) { return entity(symbols.intern(kind, iri)); }
  Expr entity(EntityKind kind, std::string_view iri) { return entity(symbols.intern(kind, iri)); }

  /// An `Iri`, `Number`, `String` or `LanguageTag`. Numbers are kept as digits, so they have no bound.
  Expr leaf(Construct construct, Text text);
  Expr leaf(Construct construct, std::string_view text) { return leaf(construct, symbols.intern(text)); }

  /// A `Literal` has a `String` and then, unless it is a plain string, a datatype or a `LanguageTag`.
  Expr literal(std::string_view text, std::string_view language = {});
  Expr literal(std::string_view text, Expr datatype);

  /// Annotations come first among the children. What OWL 2 takes as a set is sorted, so that structurally equivalent
  /// trees are equal. An intersection, union or chain of one operand is that operand.
  Expr make(Construct construct, std::span<const Expr> children);
  Expr make(Construct construct, std::initializer_list<Expr> children) {
    return make(construct, std::span(children.begin(), children.size()));
  }

  /// Of an object property expression.
  Expr inverse(Expr role) { return is_entity(role) ? make(Construct::ObjectInverseOf, {role}) : arguments(role)[0]; }

  /// The axiom or annotation with these annotations in the place of its own.
  Expr annotated(Expr expr, std::span<const Expr> annotations);

  [[nodiscard]] std::size_t size() const { return nodes_.size(); }
  [[nodiscard]] Construct construct(Expr expr) const { return nodes_[expr].construct; }
  [[nodiscard]] bool is_logical(Expr axiom) const { return is_logical_axiom(construct(axiom)); }
  [[nodiscard]] bool is_entity(Expr expr) const { return construct(expr) == Construct::Entity; }
  [[nodiscard]] bool is(Expr expr, Symbol wanted) const { return is_entity(expr) && symbol(expr) == wanted; }
  [[nodiscard]] Symbol symbol(Expr expr) const { return Symbol{nodes_[expr].value}; }
  [[nodiscard]] EntityKind kind(Expr entity) const { return symbols.kind(symbol(entity)); }
  [[nodiscard]] bool is_a(Expr expr, EntityKind wanted) const { return is_entity(expr) && kind(expr) == wanted; }
  [[nodiscard]] bool is_blank(Expr expr) const { return is_a(expr, EntityKind::AnonymousIndividual); }

  /// A leaf's text; for an entity, its IRI.
  [[nodiscard]] Text text_id(Expr expr) const {
    return is_entity(expr) ? symbols.iri_text(symbol(expr)) : Text{nodes_[expr].value};
  }
  [[nodiscard]] std::string_view text(Expr expr) const { return symbols.text(text_id(expr)); }

  [[nodiscard]] std::span<const Expr> children(Expr expr) const {
    const Node& node = nodes_[expr];
    if (node.count == 0) return {};
    const Expr* const first = arena_.at(node.value);
    return node.count != long_list ? std::span(first, node.count) : std::span(first + 1, index(*first));
  }
  [[nodiscard]] std::span<const Expr> annotations(Expr expr) const {
    return (nodes_[expr].marks & annotated_mark) == 0 ? std::span<const Expr>() : leading_annotations(expr);
  }
  [[nodiscard]] std::span<const Expr> arguments(Expr expr) const {
    return children(expr).subspan(annotations(expr).size());
  }

  /// For a loop over many trees that lie anywhere in memory: call it with the rest, before each. It fetches the
  /// next few into the cache, a level at a time.
  void prefetch(std::span<const Expr> rest) const;
  void prefetch(Expr expr) const { __builtin_prefetch(&nodes_[expr]); }

  /// A total order that depends on spelling alone, not on the order in which things were read.
  [[nodiscard]] std::strong_ordering compare(Expr left, Expr right) const;
  void sort(std::span<Expr> exprs, unsigned threads = 1) const;

  /// Calls `visit` with each entity in the tree, annotations aside, once for each occurrence.
  template <class Visit>
  void for_each_symbol(Expr expr, Visit&& visit) const {
    if (is_entity(expr)) visit(symbol(expr));
    for (const Expr child : arguments(expr)) {
      if (is_entity(child)) {
        visit(symbol(child));
      } else if (!is_leaf(construct(child))) {
        for_each_symbol(child, visit);
      }
    }
  }

  /// Does `test` hold for the tree or one inside it, annotations aside?
  template <class Test>
  [[nodiscard]] bool any_part(Expr expr, const Test& test) const {
    return test(expr) || std::ranges::any_of(arguments(expr), [&](Expr part) { return any_part(part, test); });
  }

  /// How many constructs are nested in it, itself included; literals count as leaves.
  [[nodiscard]] unsigned depth(Expr expr) const;

  /// May it stand in a place of this sort?
  [[nodiscard]] bool fits(Expr expr, Sort place) const;

  [[nodiscard]] bool mentions(Expr expr, const IdSet<Symbol>& wanted) const;

 private:
  /// Most trees are found through a short chain that starts at one of their leaves. That takes less memory than a hash
  /// table, and stays in the cache, since neighbouring leaves tend to be used together.
  struct Node {
    std::uint32_t value;  ///< A symbol, a text, or where the children are in the arena.
    Construct construct;
    std::uint8_t marks = 0;   ///< `annotated_mark`, and seven bits of the hash.
    std::uint16_t count = 0;  ///< Of children.
    Expr link = none<Expr>;   ///< The next in its chain; for a leaf, the first.
  };
  static constexpr std::uint8_t annotated_mark = 0x80;
  static constexpr std::uint16_t long_list = UINT16_MAX;  ///< As a count: the true one stands before the children.

  struct Cached {
    Expr expr = none<Expr>;
  };
  /// The commonest leaves are found by their text alone, with no second hash table.
  struct OfText {
    Expr iri = none<Expr>;
    Expr string = none<Expr>;
  };

  Expr intern(Construct construct, std::span<const Expr> children);
  Expr add(Construct construct, std::span<const Expr> children, std::uint8_t hash_bits);
  [[nodiscard]] std::span<const Expr> leading_annotations(Expr expr) const;
  [[nodiscard]] LargeVector<std::uint32_t, Expr> ranks_of_leading_names(std::span<const Expr> exprs) const;
  void sort_by_ranks(std::span<Expr> exprs, unsigned threads) const;
  [[nodiscard]] std::strong_ordering compare(std::span<const Expr> left, std::span<const Expr> right) const;

  NumberedArena<Expr> arena_;
  InternTable<Expr> table_;  ///< What no chain has room for.
  LargeVector<Node, Expr> nodes_;
  LargeVector<Cached, Symbol> entities_;
  LargeVector<OfText, Text> of_text_;
};

/// The entities of the axioms, sorted and without repeats.
std::vector<Symbol> symbols_in(const Expressions& expressions, std::span<const Expr> axioms);

/// Copies expressions from one store into another.
class Transfer {
 public:
  Transfer(const Expressions& from, Expressions& to) : from_(from), to_(to), copies_(from.size(), none<Expr>) {}

  Expr operator()(Expr expr);

 private:
  const Expressions& from_;
  Expressions& to_;
  std::vector<Expr> copies_;
};

}  // namespace elide
