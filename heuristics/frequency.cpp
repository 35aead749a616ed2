/// The rarest name first, whatever its polarities.
#include "heuristics/heuristic.hpp"

namespace elide {

std::unique_ptr<Heuristic> frequency_order(OrderSeed /*seed*/) {
  return order_by([](const Candidate& candidate) -> Score { return {candidate.polarity.total()}; });
}

}  // namespace elide
