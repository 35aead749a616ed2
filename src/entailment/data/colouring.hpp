/// List colouring of a graph, where the colours come in stocks of interchangeable ones.
#pragma once

#include <vector>

#include "calculus/reasoner/answer.hpp"

namespace elide::data {

struct Colouring {
  std::vector<std::vector<std::size_t>> neighbours;  ///< Of each vertex, sorted.
  std::vector<std::vector<std::size_t>> stocks;      ///< From which each vertex may take its colour.
  std::vector<std::uint64_t> sizes;                  ///< Of each stock.
};

/// Can neighbours get different colours? A clique is decided by matching, and other graphs by a bounded search.
Answer can_colour(const Colouring& problem);

}  // namespace elide::data
