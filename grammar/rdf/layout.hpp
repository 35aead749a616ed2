/// Which blank nodes of a graph are written in place, and which need a label. Both RDF syntaxes are laid out by this.
#pragma once

#include "grammar/rdf/graph.hpp"

namespace elide::rdf {

/// The graph must come from graph_of(), so that only anonymous individuals can lie on a cycle.
class Layout {
 public:
  explicit Layout(Graph& graph);

  /// The subjects that stand at the top. Each is followed by the nodes of its annotated axioms.
  [[nodiscard]] const std::vector<Node>& roots() const { return roots_; }

  [[nodiscard]] bool is_nested(Node node) const {
    return is_blank(node) && uses(node) == 1 && graph_.label(node).empty();
  }
  [[nodiscard]] bool needs_label(Node blank) const { return uses(blank) > 0 || !graph_.label(blank).empty(); }

  /// The items, if the node is nested and starts a list; else empty.
  std::vector<Node> list_at(Node node);

 private:
  [[nodiscard]] unsigned uses(Node node) const { return uses_.get(node); }

  Graph& graph_;
  NodeMap<unsigned> uses_;
  std::vector<Node> roots_;
};

}  // namespace elide::rdf
