#include "src/tasks/group_testing.hpp"

#include <algorithm>
#include <tuple>

namespace elide {
namespace {

std::vector<Symbol> united(std::span<const Symbol> one, std::span<const Symbol> other) {
  std::vector<Symbol> both(one.begin(), one.end());
  both.insert(both.end(), other.begin(), other.end());
  return both;
}

class GroupTesting {
 public:
  GroupTesting(std::vector<Symbol> classes, const IdMap<Symbol, std::vector<Symbol>>& above, const GroupTests& tests)
      : tests_(tests), classes_(std::move(classes)) {
    const auto generality = [&](Symbol name) { return std::pair(above.holds(name) ? above[name].size() : 0, name); };
    for (const Symbol name : classes_) {
      std::vector<Symbol>& path = paths_.grow(name);
      path = united(above[name], {&name, 1});
      std::ranges::sort(path, {}, generality);
    }
    std::ranges::sort(classes_, [&](Symbol one, Symbol other) {
      return std::tie(paths_[one], one) < std::tie(paths_[other], other);
    });
  }

  void run() {
    if (classes_.size() > 1) within(*group_of(classes_));
  }

 private:
  struct Group {
    std::span<const Symbol> members;
    std::vector<Symbol> common{};  ///< Above all members, sorted.
    std::unique_ptr<Group> first{};
    std::unique_ptr<Group> second{};
    bool overlaps = true;  ///< It is known that one element can be in all members.
    bool is_abandoned = false;
  };

  /// Between the neighbours that share the fewest superclasses, and not near an end, so that the tree stays shallow.
  [[nodiscard]] std::size_t cut_in(std::span<const Symbol> members) const {
    const std::size_t middle = members.size() / 2;
    const auto badness = [&](std::size_t at) {
      const std::vector<Symbol>& path = paths_[members[at]];
      const auto shared = std::ranges::mismatch(path, paths_[members[at - 1]]).in1 - path.begin();
      return std::pair(shared, std::max(at, middle) - std::min(at, middle));
    };
    const std::size_t margin = 1 + members.size() / 32;
    std::size_t best = middle;
    for (std::size_t at = margin; at + margin <= members.size(); ++at) {
      if (badness(at) < badness(best)) best = at;
    }
    return best;
  }

  [[nodiscard]] std::unique_ptr<Group> group_of(std::span<const Symbol> members) const {
    auto group = std::make_unique<Group>(Group{.members = members});
    if (members.size() == 1) {
      group->common = paths_[members.front()];
      std::ranges::sort(group->common);
      return group;
    }
    const std::size_t cut = cut_in(members);
    group->first = group_of(members.first(cut));
    group->second = group_of(members.subspan(cut));
    std::ranges::set_intersection(group->first->common, group->second->common, std::back_inserter(group->common));
    return group;
  }

  void abandon(Group& group) {
    if (std::exchange(group.is_abandoned, true)) return;
    for (const Symbol name : group.members) tests_.abandon(name);
  }

  void within(Group& group) {
    if (group.members.size() == 1) return;
    if (!tests_.must_stop() && tests_.can_overlap(group.members)) return;
    group.overlaps = false;
    if (tests_.must_stop()) {
      abandon(group);
      return;
    }
    within(*group.first);
    within(*group.second);
    across(*group.first, *group.second);
  }

  void across(Group& one, Group& other) {
    if (tests_.must_stop()) {
      abandon(one);
      abandon(other);
      return;
    }
    if (tests_.are_settled(united(one.common, other.common))) return;
    if (one.overlaps && other.overlaps && tests_.can_overlap(united(one.members, other.members))) {
      return;
    }
    if (one.members.size() == 1 && other.members.size() == 1) {
      tests_.check_pair(one.members.front(), other.members.front());
      return;
    }
    // A group with a clash of its own is halved first, and otherwise the larger one.
    const bool halves_one = one.overlaps == other.overlaps ? one.members.size() > other.members.size() : other.overlaps;
    Group& halved = halves_one ? one : other;
    Group& whole = halves_one ? other : one;
    across(*halved.first, whole);
    across(*halved.second, whole);
  }

  const GroupTests& tests_;
  std::vector<Symbol> classes_;
  IdMap<Symbol, std::vector<Symbol>> paths_;  ///< A class and its superclasses, the most general first.
};

}  // namespace

void test_groups(std::vector<Symbol> classes, const IdMap<Symbol, std::vector<Symbol>>& above,
                 const GroupTests& tests) {
  GroupTesting(std::move(classes), above, tests).run();
}

}  // namespace elide
