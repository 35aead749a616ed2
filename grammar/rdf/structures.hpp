/// From nodes of a graph to the parts of axioms: class expressions, data ranges, properties, individuals and atoms.
#pragma once

#include <unordered_map>

#include "grammar/rdf/kinds.hpp"
#include "grammar/text/reading.hpp"

namespace elide::rdf {

/// Each function gives none if the triples do not have the form, and marks those that it has looked into as used.
class Structures {
 public:
  Structures(Graph& graph, const Kinds& kinds, const Reading& reading);

  /// The place that an error is reported at.
  void move_to(std::size_t offset) { offset_ = offset; }

  Expr read(Node node, Sort sort);

  /// The items of a list. One that is broken gives a none.
  std::vector<Expr> read_list(Node head, Sort sort);

  /// None if a child is, or if the construct has none.
  Expr make(Construct construct, std::span<const Expr> children);
  Expr make(Construct construct, std::initializer_list<Expr> children) {
    return make(construct, std::span(children.begin(), children.size()));
  }

  /// What a node's own triples say that it is. OWL 1 allowed that for a named class too.
  Expr described_class(Node node, Word predicate, Node object);

  std::vector<Node> items(Node head);

 private:
  struct Known {
    Expr expr = none<Expr>;
    std::int64_t size = 0;
    unsigned height = 0;
  };

  Expr nested(Node node, Sort sort);
  Expr describe(Node node, Sort sort);
  Expr described_range(Node node);
  Expr restriction(Node node);
  Expr restriction(Node node, Node property, const Twins& row);
  Expr facet(Node node);
  Expr atom(Node node);
  Expr number(Node node);
  void count(std::int64_t size);

  Graph& graph_;
  const Kinds& kinds_;
  const Reading& reading_;
  Expressions& expressions_;
  IdSet<Node> variables_;
  std::unordered_map<std::uint64_t, Known> known_;
  std::int64_t size_ = 0;  ///< Of all that has been read, with a shared node counted at each use.
  std::int64_t most_size_;
  unsigned depth_ = 1;
  unsigned deepest_ = 0;
  std::size_t offset_ = 0;
};

}  // namespace elide::rdf
