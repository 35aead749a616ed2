/// Compares the disjointness of kept classes, by testing whole groups of them.
///
/// If the original lets one element be in all the classes of two groups, no pair of them is disjoint. If in the result
/// the superclasses that each group has in common cannot overlap, all the pairs still are. Only otherwise is a group
/// halved. The groups follow the hierarchy, so one test settles two whole branches.
///
/// A class outside the ⊤-module of the empty signature is left out: any model can be changed so that it is everything.
#include "src/tasks/loss_search.hpp"

namespace elide {
namespace {

Answer can_overlap(ModularReasoner& side, std::span<const Symbol> classes) {
  return side.can_overlap(
      classes, side.tuning().verify_overlap_work + side.tuning().verify_overlap_work_per_class * std::ssize(classes));
}

std::vector<Symbol> united(std::span<const Symbol> one, std::span<const Symbol> other) {
  std::vector<Symbol> both(one.begin(), one.end());
  both.insert(both.end(), other.begin(), other.end());
  return both;
}

void check_pair(LossSearch& search, Symbol one, Symbol other) {
  Expressions& expressions = search.expressions;
  search.check(expressions.make(Construct::DisjointClasses, {expressions.entity(one), expressions.entity(other)}), one);
}

class GroupTesting {
 public:
  /// Each of the classes is known to be satisfiable in the original.
  GroupTesting(LossSearch& search, std::vector<Symbol> classes) : search_(search), classes_(std::move(classes)) {
    const auto generality = [&](Symbol name) {
      return std::pair(search.above_in_result.holds(name) ? search.above_in_result[name].size() : 0, name);
    };
    for (const Symbol name : classes_) {
      std::vector<Symbol>& path = paths_.grow(name);
      path = united(search.above_in_result[name], {&name, 1});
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
    std::vector<Symbol> common{};  ///< Above all members in the result, sorted.
    std::unique_ptr<Group> first{};
    std::unique_ptr<Group> second{};
    bool overlaps = true;  ///< The original is known to let one element be in all members.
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
    for (const Symbol name : group.members) search_.leave_unchecked(name);
  }

  void within(Group& group) {
    if (group.members.size() == 1) return;
    if (!search_.must_stop() && can_overlap(search_.original, group.members) == Answer::Yes) return;
    group.overlaps = false;
    if (search_.must_stop()) {
      abandon(group);
      return;
    }
    within(*group.first);
    within(*group.second);
    across(*group.first, *group.second);
  }

  void across(Group& one, Group& other) {
    if (search_.must_stop()) {
      abandon(one);
      abandon(other);
      return;
    }
    if (can_overlap(search_.result, united(one.common, other.common)) == Answer::No) return;
    if (one.overlaps && other.overlaps &&
        can_overlap(search_.original, united(one.members, other.members)) == Answer::Yes) {
      return;
    }
    if (one.members.size() == 1 && other.members.size() == 1) {
      check_pair(search_, one.members.front(), other.members.front());
      return;
    }
    // A group with a clash of its own is halved first, and otherwise the larger one.
    const bool halves_one = one.overlaps == other.overlaps ? one.members.size() > other.members.size() : other.overlaps;
    Group& halved = halves_one ? one : other;
    Group& whole = halves_one ? other : one;
    across(*halved.first, whole);
    across(*halved.second, whole);
  }

  LossSearch& search_;
  std::vector<Symbol> classes_;
  IdVector<Symbol, std::vector<Symbol>> paths_;  ///< A class and its superclasses, the most general first.
};

}  // namespace

Losses compare_disjointness(LossSearch& search) {
  const std::vector<Expr> module = module_of(search.expressions, search.original.axioms(), {}, ModuleKind::Top);
  if (std::ranges::all_of(module, [&](Expr axiom) { return search.result.states(axiom); })) return {};
  const IdSet<Symbol> constrained(symbols_in(search.expressions, module));

  search.begin(search.classes.size());
  std::vector<Symbol> satisfiable;
  std::vector<Symbol> open;
  for (const Symbol name : search.classes) {
    if (name == Symbols::thing || !constrained.contains(name)) continue;
    const bool is_known = !search.must_stop() && can_overlap(search.original, {&name, 1}) == Answer::Yes;
    (is_known ? satisfiable : open).push_back(name);
  }
  GroupTesting(search, satisfiable).run();

  const std::vector<Symbol> all = united(open, satisfiable);
  const bool checks_all = search.can_check_all(open.size() * all.size());
  for (std::size_t at = 0; at < open.size(); ++at) {
    for (const Symbol other : std::span(all).subspan(at + 1)) {
      if (!checks_all || search.must_stop()) {
        search.leave_unchecked(open[at]);
        break;
      }
      check_pair(search, open[at], other);
    }
  }
  return search.finish();
}

}  // namespace elide
