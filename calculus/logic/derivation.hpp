/// Every clause that was ever written down, with its rule and parents. Lines are only ever added.
#pragma once

#include "calculus/logic/clause.hpp"
#include "calculus/logic/rule.hpp"

namespace elide {

struct Line {
  Clause clause;
  Rule rule;
  ClauseId parent;                  ///< The clause that was rewritten; none for an input clause.
  std::span<const ClauseId> sides;  ///< The other premises.
};

/// Calls `visit` on `id` and on the lines that it comes from, parents first, leaving out those in `seen`.
template <class Lines, class Visit>
void walk_lines(const Lines& lines, ClauseId id, IdSet<ClauseId>& seen, Visit&& visit) {
  std::vector<std::pair<ClauseId, bool>> stack{{id, false}};
  while (!stack.empty()) {
    const auto [next, parents_done] = stack.back();
    stack.pop_back();
    if (parents_done) {
      visit(next);
    } else if (next != none<ClauseId> && seen.insert(next)) {
      stack.emplace_back(next, true);
      stack.emplace_back(lines[next].parent, false);
      const std::span<const ClauseId> sides = lines[next].sides;
      for (auto side = sides.rbegin(); side != sides.rend(); ++side) {
        if (!seen.contains(*side)) stack.emplace_back(*side, false);
      }
    }
  }
}

class Derivation {
 public:
  /// `sides` must come from share(): all conclusions of a step point to one list.
  ClauseId add(const Clause& clause, Rule rule, ClauseId parent = none<ClauseId>,
               std::span<const ClauseId> sides = {}) {
    return lines_.push({clause, rule, parent, sides});
  }

  void reserve(std::size_t lines) { lines_.reserve(lines); }

  std::span<const ClauseId> share(std::span<const ClauseId> premises) { return arena_.store(premises); }

  [[nodiscard]] Line line(ClauseId id) const { return lines_[id]; }
  [[nodiscard]] Clause clause(ClauseId id) const { return lines_[id].clause; }
  [[nodiscard]] Concept body(ClauseId id) const { return lines_[id].clause.body; }
  [[nodiscard]] std::size_t size() const { return lines_.size(); }

  template <class Visit>
  void walk(ClauseId id, IdSet<ClauseId>& seen, Visit&& visit) const {
    walk_lines(lines_, id, seen, visit);
  }

 private:
  Arena<ClauseId> arena_;
  IdVector<ClauseId, Line> lines_;
};

}  // namespace elide
