#include "heuristics/heuristic.hpp"

namespace elide {

std::unique_ptr<Heuristic> order_by(std::function<Score(const Candidate&)> score) {
  struct Order final : Heuristic {
    [[nodiscard]] Score score(const Candidate& candidate) const override { return function(candidate); }
    std::function<Score(const Candidate&)> function;
  };
  auto order = std::make_unique<Order>();
  order->function = std::move(score);
  return order;
}

std::span<const NamedHeuristic> heuristics() {
  static constexpr std::array table{
      NamedHeuristic{"staged", staged_order},
      NamedHeuristic{"polarity", polarity_order},
      NamedHeuristic{"polarity-fixed", fixed_polarity_order},
      NamedHeuristic{"given", given_order},
      NamedHeuristic{"random", random_order},
      NamedHeuristic{"frequency", frequency_order},
      NamedHeuristic{"product", product_order},
      NamedHeuristic{"growth", growth_order},
      NamedHeuristic{"dependency", dependency_order},
      NamedHeuristic{"min-fill", min_fill_order},
  };
  return table;
}

}  // namespace elide
