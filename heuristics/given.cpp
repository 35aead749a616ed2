/// The order in which the names were listed.
#include "heuristics/heuristic.hpp"

namespace elide {
namespace {

class GivenOrder final : public Heuristic {
 public:
  [[nodiscard]] Score score(const Candidate& candidate) const override {
    return {static_cast<std::int64_t>(candidate.position)};
  }
};

}  // namespace

std::unique_ptr<Heuristic> given_order(OrderSeed /*seed*/) { return std::make_unique<GivenOrder>(); }

}  // namespace elide
