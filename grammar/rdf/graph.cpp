#include "grammar/rdf/graph.hpp"

#include "grammar/text/prefixes.hpp"

namespace elide::rdf {

Graph::Graph(Expressions& expressions) : expressions_(expressions) {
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
    labels_.grow(found->second) = found->first;
  }
  return found->second;
}

std::string_view Graph::ensure_label(Node blank) {
  while (label(blank).empty()) {
    const auto [entry, is_new] = labelled_.emplace("genid" + std::to_string(++generated_count_), blank);
    if (is_new) labels_.grow(blank) = entry->first;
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
  std::vector<Node> subjects;
  for (const Triple& triple : triples_) {
    if (ranges_.grow(triple.subject).count++ == 0) subjects.push_back(triple.subject);
  }
  std::uint32_t next = 0;
  for (const Node subject : subjects) {
    ranges_[subject].first = next;
    next += std::exchange(ranges_[subject].count, 0);
  }
  std::vector<Triple> grouped(triples_.size());
  for (const Triple& triple : triples_) {
    Range& range = ranges_[triple.subject];
    grouped[range.first + range.count++] = triple;
  }
  triples_ = std::move(grouped);
}

std::span<Triple> Graph::about(Node subject) {
  if (!ranges_.holds(subject)) return {};
  return triples().subspan(ranges_[subject].first, ranges_[subject].count);
}

Node Graph::peek(Node subject, Word predicate) {
  const std::span<Triple> all = about(subject);
  const auto found = std::ranges::find(all, iri(predicate), &Triple::predicate);
  return found == all.end() ? none<Node> : found->object;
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
