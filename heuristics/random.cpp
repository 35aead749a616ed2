/// A shuffle of the list, the same for the same seed on any machine.
#include "heuristics/heuristic.hpp"

namespace elide {
namespace {

class RandomOrder final : public Heuristic {
 public:
  explicit RandomOrder(OrderSeed seed) : seed_(seed) {}

  [[nodiscard]] Score score(const Candidate& candidate) const override {
    return {static_cast<std::int64_t>(mix(mix(mix(0, seed_), candidate.position), seed_) >> 1U)};
  }

 private:
  OrderSeed seed_;
};

}  // namespace

std::unique_ptr<Heuristic> random_order(OrderSeed seed) { return std::make_unique<RandomOrder>(seed); }

}  // namespace elide
