/// The order in which the names were listed.
#include "heuristics/heuristic.hpp"

namespace elide {

std::unique_ptr<Heuristic> given_order(OrderSeed /*seed*/) {
  return order_by([](const Candidate& candidate) -> Score { return {static_cast<std::int64_t>(candidate.position)}; });
}

}  // namespace elide
