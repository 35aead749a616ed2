/// Finds the move for a hint, by playing ahead with the student's own moves. So no move that it advises is refused.
///
/// Of the ways to remove a name, it takes the one with the fewest moves after which as many names can go as can now.
/// Each advised move shortens that way or removes a name, so the hints cannot go round in a circle.
#pragma once

#include <functional>
#include <tuple>
#include <unordered_set>

#include "src/lessons/lesson.hpp"

namespace elide {

/// What the adviser needs to know of a lesson.
struct LessonPlay {
  std::function<std::size_t()> names_left;

  /// The moves that may remove a name now. For each name, the one without a rule comes first.
  std::function<std::vector<LessonMove>()> aims;

  /// Makes the moves that prepare the aim, and then the aim, and returns them. Empty if it fails.
  std::function<std::vector<LessonMove>(const LessonMove&)> pursue;
};

struct Advice {
  std::vector<LessonMove> moves{};  ///< Up to the next name that goes. Empty if none can.
  bool is_to_undo = false;          ///< More names could go before the moves so far.
};

template <class Space>
class Adviser {
 public:
  Adviser(Space& workspace, LessonPlay play) : workspace_(workspace), play_(std::move(play)) {}

  /// `start` is the state before the student's first move, if there was one.
  Advice advise(std::optional<Checkpoint> start) {
    const Prospect now = look_ahead(0);
    if (now.names_left > 0 && start && names_left_from(*start) < now.names_left) return {.is_to_undo = true};
    std::vector<std::vector<LessonMove>> ways = open_ways();
    std::ranges::stable_sort(ways, {}, length_of);
    ways.resize(std::min(ways.size(), most_ways_checked));
    for (const std::vector<LessonMove>& way : ways) {
      const Rehearsal undone(workspace_);
      play_.pursue(way.back());
      if (look_ahead(now.names_left).names_left <= now.names_left) return {.moves = way};
    }
    return {.moves = now.first_moves};
  }

 private:
  static constexpr std::size_t most_ways_checked = 12;
  static constexpr std::size_t most_attempts = 2'000;
  static constexpr std::int64_t most_work = 10'000'000;

  /// Leaves no mark, not even in the budget for searches.
  class Rehearsal {
   public:
    explicit Rehearsal(Space& workspace)
        : workspace_(workspace), undone_(workspace), searches_(workspace.cycle_searches) {}
    Rehearsal(const Rehearsal&) = delete;
    Rehearsal& operator=(const Rehearsal&) = delete;
    ~Rehearsal() { workspace_.cycle_searches = searches_; }

   private:
    Space& workspace_;
    Transaction<Space> undone_;
    Budget searches_;
  };

  struct Prospect {
    std::size_t names_left;
    std::vector<LessonMove> first_moves{};
  };

  struct Search {
    std::size_t enough;  ///< It ends when no more names are left.
    std::int64_t last_work;
    Prospect best;
    std::size_t attempts = 0;
    std::unordered_set<std::uint64_t> seen{};
  };

  /// The method's own calculus comes first, then its fallback, and an approximation last. In each the plain rules come
  /// first, then those that do much at once, and then a bare name.
  static std::tuple<bool, bool, int, std::size_t> length_of(const std::vector<LessonMove>& way) {
    constexpr std::array plain{Rule::Purify,     Rule::Definition,      Rule::Ackermann,
                               Rule::RolePurify, Rule::RoleReplacement, Rule::RoleAckermann};
    const auto is_exact = [](const LessonMove& move) { return info(*move.rule).guarantee == Guarantee::Exact; };
    const std::optional<Rule> rule = way.back().rule;
    const int kind = !rule ? 2 : has(plain, *rule) && std::ranges::all_of(way, is_exact) ? 0 : 1;
    return {rule == Rule::Approximation, std::ranges::any_of(way, &LessonMove::falls_back), kind, way.size()};
  }

  std::vector<std::vector<LessonMove>> open_ways() {
    const std::int64_t last_work = workspace_.meter.work() + most_work;
    std::vector<std::vector<LessonMove>> ways;
    for (const LessonMove& aim : play_.aims()) {
      if (workspace_.meter.work() > last_work) break;
      const Rehearsal undone(workspace_);
      if (std::vector<LessonMove> way = play_.pursue(aim); !way.empty()) ways.push_back(std::move(way));
    }
    return ways;
  }

  Prospect look_ahead(std::size_t enough) {
    Search search{.enough = enough, .last_work = workspace_.meter.work() + most_work, .best = {play_.names_left()}};
    go_on(search, {});
    return search.best;
  }

  void go_on(Search& search, const std::vector<LessonMove>& first_moves) {
    for (const LessonMove& aim : play_.aims()) {
      if (search.best.names_left <= search.enough || ++search.attempts > most_attempts ||
          workspace_.meter.work() > search.last_work) {
        return;
      }
      const Rehearsal undone(workspace_);
      const std::vector<LessonMove> moves = play_.pursue(aim);
      if (moves.empty() || !search.seen.insert(workspace_.clauses.fingerprint()).second) continue;
      const std::vector<LessonMove>& first = first_moves.empty() ? moves : first_moves;
      if (const std::size_t left = play_.names_left(); left < search.best.names_left) search.best = {left, first};
      go_on(search, first);
    }
  }

  std::size_t names_left_from(Checkpoint start) {
    const auto changes = workspace_.clauses.changes_since(start.mark);
    const std::vector<ClauseSet::Change> made(changes.begin(), changes.end());
    const auto steps = workspace_.steps;
    workspace_.rewind(start);
    const std::size_t left = look_ahead(0).names_left;
    workspace_.clauses.redo(made);
    workspace_.steps = steps;
    return left;
  }

  Space& workspace_;
  LessonPlay play_;
};

inline Lines advice_to_undo() { return {"More names could go before your last moves than can go now.", "Try: undo"}; }

}  // namespace elide
