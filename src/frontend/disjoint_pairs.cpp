#include "src/frontend/disjoint_pairs.hpp"

#include <algorithm>

namespace elide {

void DisjointPairs::add(Concept one, Concept other, Rendered alone) {
  for (const auto& [from, to] : {std::pair(one, other), std::pair(other, one)}) {
    Vertex& vertex = graph_[renderer_.expression(from)];
    vertex.size = workspace_.terms.size(from);
    vertex.pairs[renderer_.expression(to)] = pairs_.size();
  }
  pairs_.push_back(std::move(alone));
  is_covered_.push_back(false);
}

std::vector<Rendered> DisjointPairs::cover() {
  std::vector<Rendered> axioms;
  for (const auto& [first, vertex] : graph_) {
    for (const auto& [second, place] : vertex.pairs) {
      if (is_covered_[place]) continue;
      const std::vector<Expr> clique = clique_around(first, second);
      axioms.push_back(clique.size() == 2 ? pairs_[place] : write(clique));
      is_covered_[place] = true;
    }
  }
  return axioms;
}

std::vector<Expr> DisjointPairs::clique_around(Expr first, Expr second) {
  std::vector<Expr> clique{first, second};
  const Vertex& one = graph_.at(first);
  const Vertex& other = graph_.at(second);
  Size size = 1 + one.size + other.size;
  for (const auto& entry : one.pairs.size() <= other.pairs.size() ? one.pairs : other.pairs) {
    const Vertex& candidate = graph_.at(entry.first);
    const auto is_neighbour = [&](Expr member) { return candidate.pairs.contains(member); };
    const auto is_open = [&](Expr member) { return !is_covered_[candidate.pairs.at(member)]; };
    if (size + candidate.size <= workspace_.largest_axiom && std::ranges::all_of(clique, is_neighbour) &&
        std::ranges::any_of(clique, is_open)) {
      clique.push_back(entry.first);
      size += candidate.size;
    }
  }
  return clique;
}

Rendered DisjointPairs::write(const std::vector<Expr>& clique) {
  Rendered joined{expressions_.make(Construct::DisjointClasses, clique), {}};
  for (std::size_t at = 1; at < clique.size(); ++at) {
    const Vertex& vertex = graph_.at(clique[at]);
    for (const Expr earlier : std::span(clique).first(at)) {
      const std::size_t place = vertex.pairs.at(earlier);
      is_covered_[place] = true;
      joined.clauses.insert(joined.clauses.end(), pairs_[place].clauses.begin(), pairs_[place].clauses.end());
      joined.is_grouped = joined.is_grouped || pairs_[place].is_grouped;
    }
  }
  return joined;
}

}  // namespace elide
