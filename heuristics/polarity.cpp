/// The polarity-count order (Zhao and Schmidt, ISWC 2015, section 6), inside the phases of FAME's loop (IJCAR 2018):
/// pure names, then roles, then classes.
///
/// Within a phase the smaller of a name's two counts decides, then the larger, and then a name whose smaller count
/// is the positive one goes first.
#include <algorithm>

#include "heuristics/heuristic.hpp"

namespace elide {

std::unique_ptr<Heuristic> polarity_order(OrderSeed /*seed*/) {
  return order_by([](const Candidate& candidate) -> Score {
    const auto [positive, negative] = candidate.polarity;
    const int kind = candidate.is_role ? 1 : 2;
    return {candidate.polarity.is_pure() ? 0 : kind, std::min(positive, negative), std::max(positive, negative),
            positive <= negative ? 0 : 1};
  });
}

}  // namespace elide
