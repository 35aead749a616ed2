/// Compares the disjointness of kept classes, by testing whole groups of them.
///
/// If the original lets one element be in all the classes of two groups, no pair of them is disjoint. If in the result
/// the superclasses that each group has in common cannot overlap, all the pairs still are. Only otherwise is a group
/// halved. The groups follow the hierarchy, so one test settles two whole branches.
///
/// A class outside the ⊤-module of the empty signature is left out: any model can be changed so that it is everything.
#include "src/tasks/audit.hpp"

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

void check_pair(Audit& audit, Symbol one, Symbol other) {
  Expressions& expressions = audit.expressions;
  audit.check(expressions.make(Construct::DisjointClasses, {expressions.entity(one), expressions.entity(other)}), one);
}

class GroupTesting {
 public:
  /// Each of the classes is known to be satisfiable in the original.
  GroupTesting(Audit& audit, std::vector<Symbol> classes) : audit_(audit), classes_(std::move(classes)) {
    const auto generality = [&](Symbol name) {
      return std::pair(audit.above_in_result.holds(name) ? audit.above_in_result[name].size() : 0, name);
    };
    for (const Symbol name : classes_) {
      std::vector<Symbol>& path = paths_.grow(name);
      path = united(audit.above_in_result[name], {&name, 1});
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
    for (const Symbol name : group.members) audit_.leave_unchecked(name);
  }

  void within(Group& group) {
    if (group.members.size() == 1) return;
    if (!audit_.must_stop() && can_overlap(audit_.original, group.members) == Answer::Yes) return;
    group.overlaps = false;
    if (audit_.must_stop()) {
      abandon(group);
      return;
    }
    within(*group.first);
    within(*group.second);
    across(*group.first, *group.second);
  }

  void across(Group& one, Group& other) {
    if (audit_.must_stop()) {
      abandon(one);
      abandon(other);
      return;
    }
    if (can_overlap(audit_.result, united(one.common, other.common)) == Answer::No) return;
    if (one.overlaps && other.overlaps &&
        can_overlap(audit_.original, united(one.members, other.members)) == Answer::Yes) {
      return;
    }
    if (one.members.size() == 1 && other.members.size() == 1) {
      check_pair(audit_, one.members.front(), other.members.front());
      return;
    }
    // A group with a clash of its own is halved first, and otherwise the larger one.
    const bool halves_one = one.overlaps == other.overlaps ? one.members.size() > other.members.size() : other.overlaps;
    Group& halved = halves_one ? one : other;
    Group& whole = halves_one ? other : one;
    across(*halved.first, whole);
    across(*halved.second, whole);
  }

  Audit& audit_;
  std::vector<Symbol> classes_;
  IdVector<Symbol, std::vector<Symbol>> paths_;  ///< A class and its superclasses, the most general first.
};

}  // namespace

Losses compare_disjointness(Audit& audit) {
  const std::vector<Expr> module = module_of(audit.expressions, audit.original.axioms(), {}, ModuleKind::Top);
  if (std::ranges::all_of(module, [&](Expr axiom) { return audit.result.states(axiom); })) return {};
  const IdSet<Symbol> constrained(symbols_in(audit.expressions, module));

  audit.begin(audit.classes.size());
  std::vector<Symbol> satisfiable;
  std::vector<Symbol> open;
  for (const Symbol name : audit.classes) {
    if (name == Symbols::thing || !constrained.contains(name)) continue;
    const bool is_known = !audit.must_stop() && can_overlap(audit.original, {&name, 1}) == Answer::Yes;
    (is_known ? satisfiable : open).push_back(name);
  }
  GroupTesting(audit, satisfiable).run();

  const std::vector<Symbol> all = united(open, satisfiable);
  const bool checks_all = audit.can_check_all(open.size() * all.size());
  for (std::size_t at = 0; at < open.size(); ++at) {
    for (const Symbol other : std::span(all).subspan(at + 1)) {
      if (!checks_all || audit.must_stop()) {
        audit.leave_unchecked(open[at]);
        break;
      }
      check_pair(audit, open[at], other);
    }
  }
  return audit.finish();
}

}  // namespace elide
