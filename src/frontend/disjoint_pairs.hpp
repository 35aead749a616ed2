/// Writes disjoint pairs as few DisjointClasses axioms, by covering their graph with cliques.
#pragma once

#include <map>
#include <vector>

#include "src/frontend/declausification.hpp"

namespace elide {

class DisjointPairs {
 public:
  DisjointPairs(Workspace& workspace, Expressions& expressions, TermRenderer& renderer)
      : workspace_(workspace), expressions_(expressions), renderer_(renderer) {}

  /// `alone` is what is written if the pair is in no larger clique.
  void add(Concept one, Concept other, Rendered alone);

  /// Greedily. Cliques may overlap, as long as each member brings a pair that no earlier clique has.
  std::vector<Rendered> cover();

 private:
  struct Vertex {
    Size size;
    std::map<Expr, std::size_t> pairs;  ///< By the other member: the place of the pair.
  };

  std::vector<Expr> clique_around(Expr first, Expr second);
  Rendered write(const std::vector<Expr>& clique);

  Workspace& workspace_;
  Expressions& expressions_;
  TermRenderer& renderer_;
  std::map<Expr, Vertex> graph_;
  std::vector<Rendered> pairs_;
  std::vector<bool> is_covered_;
};

}  // namespace elide
