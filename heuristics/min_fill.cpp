/// The name whose neighbours are most nearly a clique first, as in tree decomposition: forgetting it puts the fewest
/// new pairs of names into one clause. Only names that are to go count as neighbours.
#include "heuristics/survey.hpp"

namespace elide {
namespace {

class MinFillOrder final : public Heuristic {
 public:
  void start(Survey& survey, std::span<const Symbol> /*names*/) override { survey_ = &survey; }

  [[nodiscard]] Score score(const Candidate& candidate) const override {
    const Size count = candidate.polarity.total();
    if (candidate.size > largest_survey) return {count * (count - 1) / 2, count};
    const std::vector<Symbol> around = survey_->neighbours(candidate.name);
    std::vector<std::pair<Symbol, Symbol>> linked;
    for (const Symbol one : around) {
      if (survey_->candidate(one, 0).size > largest_survey) continue;
      for (const Symbol other : survey_->neighbours(one)) {
        if (std::ranges::binary_search(around, other)) linked.emplace_back(std::minmax(one, other));
      }
    }
    sort_unique(linked);
    return {std::ssize(around) * (std::ssize(around) - 1) / 2 - std::ssize(linked), count};
  }

 private:
  /// Larger clauses are not read each time that one of them changes; their names are taken to be strangers.
  static constexpr Size largest_survey = 200;

  Survey* survey_ = nullptr;
};

}  // namespace

std::unique_ptr<Heuristic> min_fill_order(OrderSeed /*seed*/) { return std::make_unique<MinFillOrder>(); }

}  // namespace elide
