/// An order from a file.
#include "heuristics/clause_statistics.hpp"

namespace elide {
namespace {

class ListedOrder final : public Heuristic {
 public:
  ListedOrder(std::span<const Symbol> first, std::unique_ptr<Heuristic> rest) : rest_(std::move(rest)) {
    for (std::size_t place = first.size(); place > 0; --place) {
      places_.grow(first[place - 1]) = static_cast<std::int64_t>(place);
    }
  }

  void start(ClauseStatistics& statistics, std::span<const Symbol> names) override { rest_->start(statistics, names); }

  [[nodiscard]] Score score(const Candidate& candidate) const override {
    const bool is_listed = places_.holds(candidate.name) && places_[candidate.name] > 0;
    return is_listed ? Score{INT64_MIN, places_[candidate.name]} : rest_->score(candidate);
  }

 private:
  IdVector<Symbol, std::int64_t> places_;  ///< From 1.
  std::unique_ptr<Heuristic> rest_;
};

}  // namespace

std::unique_ptr<Heuristic> listed_order(std::span<const Symbol> first, std::unique_ptr<Heuristic> rest) {
  return std::make_unique<ListedOrder>(first, std::move(rest));
}

}  // namespace elide
