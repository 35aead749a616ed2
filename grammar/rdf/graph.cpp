#include "grammar/rdf/graph.hpp"

#include "grammar/text/prefixes.hpp"

namespace elide::rdf {

Graph::Graph(Expressions& expressions, std::size_t text_size) : expressions_(expressions), has_text_(text_size > 0) {
  while (text_size >> place_shift_ >= INT32_MAX) ++place_shift_;
  PrefixMap prefixes;
  prefixes.set("swrl", vocabulary::swrl);
  for (std::size_t at = 1; at < words.size(); ++at) {
    nodes_[at] = iri(prefixes.expand(words[at]).value());
    words_.grow(nodes_[at]) = static_cast<Word>(at);
  }
}

Node Graph::blank(std::string_view label) {
  auto found = labelled_.find(label);
  if (found == labelled_.end()) {
    found = labelled_.emplace(label, blank()).first;
    labels_[found->second] = found->first;
  }
  return found->second;
}

std::string_view Graph::ensure_label(Node blank) {
  while (label(blank).empty()) {
    const auto [entry, is_new] = labelled_.emplace("genid" + std::to_string(++generated_count_), blank);
    if (is_new) labels_[blank] = entry->first;
  }
  return label(blank);
}

Node Graph::add_list(std::span<const Node> items, std::size_t offset) {
  const Node head = items.empty() ? iri("rdf:nil"_w) : blank();
  Node cell = head;
  for (const Node& item : items) {
    const Node next = &item == &items.back() ? iri("rdf:nil"_w) : blank();
    add(cell, iri("rdf:first"_w), item, offset);
    add(cell, iri("rdf:rest"_w), next, offset);
    cell = next;
  }
  return head;
}

void Graph::finish() {
  for (const Triple& triple : triples_) ++ranges_[triple.subject].count;
  // Triples that come from no text have no use for their places, which then hold their targets.
  LargeVector<std::uint32_t> targets(has_text_ ? triples_.size() : 0);
  const auto target_of = [&](std::size_t at) -> std::uint32_t { return has_text_ ? targets[at] : triples_[at].place; };
  IdSet<Node> placed;
  std::uint32_t next = 0;
  for (std::size_t at = 0; at < triples_.size(); ++at) {
    Range& range = ranges_[triples_[at].subject];
    if (placed.insert(triples_[at].subject)) {
      range.first = next;
      next += std::exchange(range.count, 0);
    }
    const std::uint32_t target = range.first + range.count++;
    if (has_text_) {
      targets[at] = target;
    } else {
      triples_[at].place = target & std::uint32_t{INT32_MAX};
    }
  }
  // In place, since a copy would be the largest thing in memory. Each swap puts one triple where it belongs. The first
  // rounds follow no cycle, so that their cache misses overlap.
  for (unsigned rounds_left = has_text_ ? 1 : 4; rounds_left-- > 0;) {
    for (std::size_t at = 0; at < triples_.size(); ++at) {
      for (std::size_t target = target_of(at); target != at; target = target_of(at)) {
        std::swap(triples_[at], triples_[target]);
        if (has_text_) std::swap(targets[at], targets[target]);
        if (rounds_left > 0) break;
      }
    }
  }
}

void Graph::clear() {
  triples_ = {};
  ranges_ = {};
}

bool Graph::has_type(Node subject, Word type) {
  return std::ranges::any_of(about(subject), [&](const Triple& triple) {
    return triple.object == iri(type) && triple.predicate == iri("rdf:type"_w);
  });
}

Node Graph::take(Node subject, Word predicate) {
  const Node object = peek(subject, predicate);
  if (object != none<Node>) take(subject, iri(predicate), object);
  return object;
}

void Graph::take(Node subject, Node predicate, Node object) {
  for (Triple& triple : about(subject)) {
    triple.used = triple.used || (triple.predicate == predicate && triple.object == object);
  }
}

}  // namespace elide::rdf
