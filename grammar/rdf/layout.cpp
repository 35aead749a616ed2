#include "grammar/rdf/layout.hpp"

namespace elide::rdf {

Layout::Layout(Graph& graph) : graph_(graph) {
  for (const Triple& triple : graph.triples()) {
    if (is_blank(triple.object)) ++uses_.grow(triple.object);
  }
  IdVector<Node, std::size_t> places;
  std::vector<std::pair<std::size_t, Node>> placed;
  for (const Triple& triple : graph.triples()) {
    if (is_nested(triple.subject) || places.grow(triple.subject) != 0) continue;
    const Node source = is_blank(triple.subject) ? graph.peek(triple.subject, "owl:annotatedSource"_w) : none<Node>;
    places[triple.subject] = places.holds(source) && places[source] != 0 ? places[source] : placed.size() + 1;
    placed.emplace_back(places[triple.subject], triple.subject);
  }
  std::ranges::stable_sort(placed, {}, &std::pair<std::size_t, Node>::first);
  for (const auto& entry : placed) roots_.push_back(entry.second);
}

std::vector<Node> Layout::list_at(Node node) {
  std::vector<Node> items;
  for (; is_nested(node) && graph_.peek(node, "rdf:first"_w) != none<Node>; node = graph_.peek(node, "rdf:rest"_w)) {
    items.push_back(graph_.peek(node, "rdf:first"_w));
  }
  return items;
}

}  // namespace elide::rdf
