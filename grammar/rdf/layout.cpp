#include "grammar/rdf/layout.hpp"

#include "calculus/logic/radix_sort.hpp"

namespace elide::rdf {

Layout::Layout(Graph& graph) : graph_(graph) {
  for (const Triple& triple : graph.triples()) {
    if (is_blank(triple.object)) ++uses_[triple.object];
  }
  NodeMap<std::uint32_t> places;
  LargeVector<std::uint64_t> order;  // A root's place, and then the number of its first triple.
  const std::span<const Triple> triples = graph.triples();
  for (std::uint32_t number = 0; number < triples.size(); ++number) {
    const Node subject = triples[number].subject;
    if (is_nested(subject) || places.get(subject) != 0) continue;
    const Node source = is_blank(subject) ? graph.peek(subject, "owl:annotatedSource"_w) : none<Node>;
    const std::uint32_t place = places.get(source) != 0 ? places.get(source) : number + 1;
    places[subject] = place;
    order.push(std::uint64_t{place} << 32U | number);
  }
  places = {};
  radix_sort(std::span<std::uint64_t>(order), [](std::uint64_t entry) { return entry; });
  roots_ = mapped(order, [&](std::uint64_t entry) { return triples[entry & UINT32_MAX].subject; });
}

std::vector<Node> Layout::list_at(Node node) {
  std::vector<Node> items;
  for (; is_nested(node) && graph_.peek(node, "rdf:first"_w) != none<Node>; node = graph_.peek(node, "rdf:rest"_w)) {
    items.push_back(graph_.peek(node, "rdf:first"_w));
  }
  return items;
}

}  // namespace elide::rdf
