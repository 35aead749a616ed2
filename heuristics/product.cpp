/// Positive times negative occurrences: the number of resolvents, by which SAT solvers order variable elimination.
#include "heuristics/heuristic.hpp"

namespace elide {
namespace {

class ProductOrder final : public Heuristic {
 public:
  [[nodiscard]] Score score(const Candidate& candidate) const override {
    return {candidate.polarity.positive * candidate.polarity.negative, candidate.polarity.total()};
  }
};

}  // namespace

std::unique_ptr<Heuristic> product_order(OrderSeed /*seed*/) { return std::make_unique<ProductOrder>(); }

}  // namespace elide
