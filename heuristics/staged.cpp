/// Pure names, then classes, then roles; within a stage, by predicted growth.
#include "heuristics/heuristic.hpp"

namespace elide {

std::unique_ptr<Heuristic> staged_order(OrderSeed /*seed*/) {
  return order_by([](const Candidate& candidate) -> Score {
    const int stage = candidate.is_role ? 2 : 1;
    return {candidate.polarity.is_pure() ? 0 : stage, predicted_growth(candidate)};
  });
}

}  // namespace elide
