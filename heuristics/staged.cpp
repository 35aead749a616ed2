/// Pure names, then classes, then roles; within a stage, by predicted growth.
#include "heuristics/heuristic.hpp"

namespace elide {
namespace {

class StagedOrder final : public Heuristic {
 public:
  [[nodiscard]] Score score(const Candidate& candidate) const override {
    const int stage = candidate.is_role ? 2 : 1;
    return {candidate.polarity.is_pure() ? 0 : stage, growth_->score(candidate)[0]};
  }

 private:
  std::unique_ptr<Heuristic> growth_ = growth_order();
};

}  // namespace

std::unique_ptr<Heuristic> staged_order(OrderSeed /*seed*/) { return std::make_unique<StagedOrder>(); }

}  // namespace elide
