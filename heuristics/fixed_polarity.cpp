/// The polarity-count order with the counts of the input, which are never brought up to date.
#include "heuristics/clause_statistics.hpp"

namespace elide {
namespace {

class FixedPolarityOrder final : public Heuristic {
 public:
  void start(ClauseStatistics& statistics, std::span<const Symbol> names) override {
    const std::unique_ptr<Heuristic> counts = polarity_order();
    for (const Symbol name : names) scores_.grow(name) = counts->score(statistics.candidate(name, 0));
  }

  [[nodiscard]] Score score(const Candidate& candidate) const override {
    return scores_.holds(candidate.name) ? scores_[candidate.name] : Score{};
  }

 private:
  IdVector<Symbol, Score> scores_;
};

}  // namespace

std::unique_ptr<Heuristic> fixed_polarity_order(OrderSeed /*seed*/) { return std::make_unique<FixedPolarityOrder>(); }

}  // namespace elide
