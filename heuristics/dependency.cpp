/// Leaves first, cycles last. A name waits for the names that imply it in some clause, as a class waits for its
/// subclasses. Names that wait for ever are on a cycle, or above one.
#include "heuristics/clause_statistics.hpp"

namespace elide {
namespace {

class DependencyOrder final : public Heuristic {
 public:
  void start(ClauseStatistics& statistics, std::span<const Symbol> names) override {
    IdVector<ClauseId, Node> clauses;
    for (const Symbol name : names) {
      for (const ClauseId id : statistics.clauses_with(negatively(name))) ++clauses.grow(id).waits_for;
    }
    std::vector<Symbol> ready;
    for (const Symbol name : names) {
      nodes_.grow(name) = {std::ranges::count_if(statistics.clauses_with(positively(name)),
                                                 [&](ClauseId id) { return clauses.grow(id).waits_for > 0; })};
      if (nodes_[name].waits_for == 0) ready.push_back(name);
    }
    for (std::size_t next = 0; next < ready.size(); ++next) {
      for (const ClauseId id : statistics.clauses_with(negatively(ready[next]))) {
        if (--clauses[id].waits_for > 0) continue;
        for (const Symbol above : statistics.positive_names(id)) {
          nodes_[above].height = nodes_[ready[next]].height + 1;
          if (--nodes_[above].waits_for == 0) ready.push_back(above);
        }
      }
    }
  }

  [[nodiscard]] Score score(const Candidate& candidate) const override {
    const Node node = nodes_.holds(candidate.name) ? nodes_[candidate.name] : Node{};
    return {node.waits_for > 0 ? 1 : 0, node.height, candidate.polarity.total()};
  }

 private:
  struct Node {
    std::int64_t waits_for = 0;
    std::int64_t height = 0;
  };

  IdVector<Symbol, Node> nodes_;
};

}  // namespace

std::unique_ptr<Heuristic> dependency_order(OrderSeed /*seed*/) { return std::make_unique<DependencyOrder>(); }

}  // namespace elide
