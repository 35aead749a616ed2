/// The step that is predicted to add least first. Each pair of a positive and a negative occurrence is taken to give
/// a clause as large as two average ones, less the name.
#include "heuristics/heuristic.hpp"

namespace elide {

Size predicted_growth(const Candidate& candidate) {
  const auto [positive, negative] = candidate.polarity;
  const Size average = candidate.size / std::max<Size>(1, positive + negative);
  return positive * negative * std::max<Size>(1, 2 * average - 3) - candidate.size;
}

std::unique_ptr<Heuristic> growth_order(OrderSeed /*seed*/) {
  return order_by([](const Candidate& candidate) -> Score { return {predicted_growth(candidate)}; });
}

}  // namespace elide
