/// The rarest name first, whatever its polarities.
#include "heuristics/heuristic.hpp"

namespace elide {
namespace {

class FrequencyOrder final : public Heuristic {
 public:
  [[nodiscard]] Score score(const Candidate& candidate) const override { return {candidate.polarity.total()}; }
};

}  // namespace

std::unique_ptr<Heuristic> frequency_order(OrderSeed /*seed*/) { return std::make_unique<FrequencyOrder>(); }

}  // namespace elide
