/// Positive times negative occurrences: the number of resolvents, by which SAT solvers order variable elimination.
#include "heuristics/heuristic.hpp"

namespace elide {

std::unique_ptr<Heuristic> product_order(OrderSeed /*seed*/) {
  return order_by([](const Candidate& candidate) -> Score {
    return {candidate.polarity.positive * candidate.polarity.negative, candidate.polarity.total()};
  });
}

}  // namespace elide
