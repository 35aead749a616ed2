/// The name whose neighbours are most nearly a clique first, as in tree decomposition: forgetting it puts the fewest
/// new pairs of names into one clause. Only names that are to go count as neighbours.
#include "heuristics/clause_statistics.hpp"

namespace elide {
namespace {

class MinFillOrder final : public Heuristic {
 public:
  void start(ClauseStatistics& statistics, std::span<const Symbol> /*names*/) override { statistics_ = &statistics; }

  [[nodiscard]] Score score(const Candidate& candidate) const override {
    const Size count = candidate.polarity.total();
    if (candidate.size > statistics_->largest_to_read) return {count * (count - 1) / 2, count};
    const std::vector<Symbol> around = statistics_->neighbours(candidate.name);
    std::vector<std::pair<Symbol, Symbol>> linked;
    for (const Symbol one : around) {
      if (statistics_->candidate(one, 0).size > statistics_->largest_to_read) continue;
      for (const Symbol other : statistics_->neighbours(one)) {
        if (std::ranges::binary_search(around, other)) linked.emplace_back(std::minmax(one, other));
      }
    }
    sort_unique(linked);
    return {std::ssize(around) * (std::ssize(around) - 1) / 2 - std::ssize(linked), count};
  }

 private:
  ClauseStatistics* statistics_ = nullptr;
};

}  // namespace

std::unique_ptr<Heuristic> min_fill_order(OrderSeed /*seed*/) { return std::make_unique<MinFillOrder>(); }

}  // namespace elide
