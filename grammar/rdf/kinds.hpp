/// What kind of entity each name of a graph is: by its declarations, here or in an import, or else by its use.
#pragma once

#include "grammar/rdf/graph.hpp"

namespace elide::rdf {

class Kinds {
 public:
  /// The declarations must already be among the symbols.
  Kinds(Graph& graph, const Symbols& symbols);

  [[nodiscard]] bool is(Node node, EntityKind kind) const { return (kinds_.get(node) & bit(kind)) != 0; }
  [[nodiscard]] bool is_property(Node node) const { return (kinds_.get(node) & properties) != 0; }

  /// A data property, unless it is an object property too and `value`, a filler or range, is no literal or data range.
  [[nodiscard]] bool is_about_data(Node property, Node value = none<Node>) const;

  [[nodiscard]] bool is_data_range(Node node) const { return is(node, EntityKind::Datatype); }

 private:
  static constexpr unsigned bit(EntityKind kind) { return 1U << index(kind); }
  static const unsigned properties;

  void add(Node node, EntityKind kind) { kinds_[node] |= static_cast<std::uint8_t>(bit(kind)); }
  void look_up(Node node, const Symbols& symbols);
  void note_data_range(const Triple& triple);
  void note_use(const Triple& triple);
  void guess(Node property, EntityKind kind);
  void guess_by_value(Node property, Node value);
  void spread(std::span<const Word> links);

  Graph& graph_;
  NodeMap<std::uint8_t> kinds_;
  std::vector<const Triple*> telling_;  ///< Those that may show a kind by use.
  IdSet<Node> looked_up_;
  IdSet<Node> has_literals_;  ///< The predicates that have a literal as an object.
};

}  // namespace elide::rdf
