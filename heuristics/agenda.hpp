/// The names that wait for their turn, as a heap whose scores are kept current.
#pragma once

#include <optional>
#include <queue>

#include "calculus/logic/id_map.hpp"
#include "heuristics/heuristic.hpp"

namespace elide {

class Agenda {
 public:
  explicit Agenda(const Heuristic& heuristic) : heuristic_(heuristic) {}

  /// Adds the name, or gives it a new score.
  void put(const Candidate& candidate);

  [[nodiscard]] bool contains(Symbol name) const { return tickets_[name].waiting; }

  /// Removes and returns the name with the lowest score.
  std::optional<Symbol> take();

 private:
  struct Ticket {
    Score score{};
    bool waiting = false;
  };
  struct Entry {
    Score score;
    std::size_t position;
    Symbol name;

    friend auto operator<=>(const Entry&, const Entry&) = default;
  };

  const Heuristic& heuristic_;
  IdMap<Symbol, Ticket> tickets_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> heap_;  ///< Outdated entries are skipped when met.
};

}  // namespace elide
