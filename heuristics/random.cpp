/// A shuffle of the list, the same for the same seed on any machine.
#include "heuristics/heuristic.hpp"

namespace elide {

std::unique_ptr<Heuristic> random_order(OrderSeed seed) {
  return order_by([seed](const Candidate& candidate) -> Score {
    return {static_cast<std::int64_t>(mix(mix(mix(0, seed), candidate.position), seed) >> 1U)};
  });
}

}  // namespace elide
