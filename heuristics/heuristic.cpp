#include "heuristics/heuristic.hpp"

namespace elide {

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
