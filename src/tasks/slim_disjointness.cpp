/// The disjointness of a slim. Each disjoint pair that group testing comes upon is lifted through the hierarchy for as
/// long as it stays disjoint. The lifted pairs are then gathered into lists of classes that are all disjoint.
///
/// A class outside the ⊤-module of the empty signature is left out: any model can be changed so that it is everything.
#include <map>

#include <boost/unordered/unordered_flat_set.hpp>

#include "src/tasks/group_testing.hpp"
#include "src/tasks/slim.hpp"

namespace elide {
namespace {

using enum Construct;

class ClassPairs {
 public:
  void insert(Symbol one, Symbol other) { keys_.insert(key(one, other)); }
  [[nodiscard]] bool contains(Symbol one, Symbol other) const { return keys_.contains(key(one, other)); }

 private:
  static std::uint64_t key(Symbol one, Symbol other) {
    return index(std::min(one, other)) << 32U | index(std::max(one, other));
  }

  boost::unordered_flat_set<std::uint64_t> keys_;
};

/// The nodes that some axioms list as disjoint. The lists are never multiplied out.
class DisjointLists {
 public:
  DisjointLists(const Slim& slim, std::span<const Expr> axioms) {
    const Expressions& expressions = slim.expressions;
    for (const Expr axiom : axioms) {
      const Construct construct = expressions.construct(axiom);
      if (construct != DisjointClasses && construct != DisjointUnion) continue;
      std::vector<Symbol> members;
      for (const Expr part : expressions.arguments(axiom).subspan(construct == DisjointUnion ? 1 : 0)) {
        if (!expressions.is_entity(part) || !slim.is_kept(expressions.symbol(part))) continue;
        members.push_back(slim.node(expressions.symbol(part)));
      }
      std::erase(members, Symbols::nothing);
      sort_unique(members);
      if (members.size() < 2) continue;
      for (const Symbol member : members) places_.grow(member).push_back(lists_.size());
      lists_.push_back(std::move(members));
    }
  }

  /// Does one list have two of the classes? They are distinct.
  [[nodiscard]] bool part(std::span<const Symbol> classes) const {
    boost::unordered_flat_set<std::size_t> met;
    return std::ranges::any_of(classes, [&](Symbol name) {
      return places_.holds(name) &&
             std::ranges::any_of(places_[name], [&](std::size_t place) { return !met.insert(place).second; });
    });
  }

  [[nodiscard]] const std::vector<std::vector<Symbol>>& lists() const { return lists_; }

 private:
  std::vector<std::vector<Symbol>> lists_;
  IdMap<Symbol, std::vector<std::size_t>> places_;
};

class DisjointnessSearch {
 public:
  explicit DisjointnessSearch(Slim& slim)
      : slim_(slim),
        tuning_(slim.options.tuning),
        constrained_(
            symbols_in(slim.expressions, module_of(slim.expressions, slim.source.axioms(), {}, ModuleKind::Top))),
        told_(slim, slim.source.axioms()),
        stated_(slim, slim.axioms()),
        start_(slim.source.work()) {}

  void run() {
    using Classes = std::span<const Symbol>;
    test_groups(filtered(slim_.nodes, [&](Symbol name) { return constrained_.contains(name); }), slim_.above,
                {.can_overlap = [&](Classes classes) { return can_overlap(classes) == Answer::Yes; },
                 .are_settled = [&](Classes classes) { return are_settled(classes); },
                 .check_pair = [&](Symbol one, Symbol other) { check_pair(one, other); },
                 .must_stop = [&] { return must_stop(); },
                 .abandon = [&](Symbol /*name*/) { is_abandoned_ = true; }});
    if (is_abandoned_) fall_back_on_told_lists();
    state_lists();
  }

 private:
  bool must_stop() { return slim_.source.work() - start_ + own_work_ > tuning_.subset_part_work || slim_.must_stop(); }

  std::vector<Symbol> with_superclasses(std::span<const Symbol> classes) {
    std::vector<Symbol> all(classes.begin(), classes.end());
    for (const Symbol name : classes) all.insert(all.end(), slim_.above[name].begin(), slim_.above[name].end());
    own_work_ += std::ssize(all);
    sort_unique(all);
    return all;
  }

  Answer can_overlap(std::span<const Symbol> classes) {
    if (told_.part(with_superclasses(classes))) return Answer::No;
    return slim_.reasoner_for(SlimPart::Disjointness)
        .can_overlap(classes,
                     tuning_.verify_overlap_work + tuning_.verify_overlap_work_per_class * std::ssize(classes));
  }

  /// The classes come with all that are above them.
  bool are_settled(std::span<const Symbol> given) {
    std::vector<Symbol> classes(given.begin(), given.end());
    sort_unique(classes);
    if (stated_.part(classes)) return true;
    std::erase_if(classes, [&](Symbol name) { return !partners_.contains(name); });
    own_work_ += std::ssize(given) + std::ssize(classes) * std::ssize(classes);
    return std::ranges::any_of(classes, [&](Symbol one) {
      return std::ranges::any_of(classes, [&](Symbol other) { return found_.contains(one, other); });
    });
  }

  bool are_disjoint(Symbol one, Symbol other) {
    const Taxonomy& taxonomy = slim_.taxonomy();
    if (!constrained_.contains(one) || !constrained_.contains(other) || taxonomy.includes(one, other) ||
        taxonomy.includes(other, one) || overlapping_.contains(one, other)) {
      return false;
    }
    const Answer found = can_overlap(std::array{one, other});
    if (found == Answer::Unknown) slim_.leave_unfinished(SlimPart::Disjointness);
    if (found != Answer::No) overlapping_.insert(one, other);
    return found == Answer::No;
  }

  /// A highest class above `name` that is disjoint from `other`.
  Symbol lifted(Symbol name, Symbol other) {
    // A hierarchy that the reasoner has left incomplete may have a cycle.
    for (std::vector<Symbol> passed{name};; passed.push_back(name)) {
      const std::vector<Symbol> parents = slim_.parents(name);
      const auto parent = std::ranges::find_if(
          parents, [&](Symbol super) { return !has(passed, super) && are_disjoint(super, other); });
      if (parent == parents.end()) return name;
      name = *parent;
    }
  }

  void check_pair(Symbol one, Symbol other) {
    if (!are_disjoint(one, other)) return;
    one = lifted(one, other);
    other = lifted(other, one);
    found_.insert(one, other);
    partners_[one].push_back(other);
    partners_[other].push_back(one);
  }

  void fall_back_on_told_lists() {
    slim_.leave_unfinished(SlimPart::Disjointness);
    for (const std::vector<Symbol>& list : told_.lists()) {
      if (!has(stated_.lists(), list)) slim_.state(slim_.make(DisjointClasses, list));
    }
    stated_ = DisjointLists(slim_, slim_.axioms());
  }

  /// Each pair that is in no list yet starts one, and that grows greedily.
  void state_lists() {
    ClassPairs listed;
    const auto is_open = [&](Symbol one, Symbol other) {
      return !listed.contains(one, other) && !stated_.part(std::array{one, other});
    };
    for (const Symbol name : slim_.nodes) {
      std::vector<Symbol>& partners = partners_[name];
      slim_.expressions.symbols.sort(partners);
      for (const Symbol first : partners) {
        if (!is_open(name, first)) continue;
        std::vector<Symbol> list{name, first};
        for (const Symbol next : partners) {
          if (std::ranges::all_of(list, [&](Symbol member) { return found_.contains(member, next); }) &&
              std::ranges::any_of(list, [&](Symbol member) { return is_open(member, next); })) {
            list.push_back(next);
          }
        }
        for (const Symbol one : list) {
          for (const Symbol other : list) listed.insert(one, other);
        }
        slim_.state(slim_.make(DisjointClasses, list));
      }
    }
  }

  Slim& slim_;
  const Tuning& tuning_;
  IdSet<Symbol> constrained_;
  DisjointLists told_;    ///< By the input.
  DisjointLists stated_;  ///< By the slim.
  std::int64_t start_;
  std::int64_t own_work_ = 0;
  bool is_abandoned_ = false;
  ClassPairs found_;
  ClassPairs overlapping_;  ///< Or not known to be disjoint.
  std::map<Symbol, std::vector<Symbol>> partners_;
};

}  // namespace

void state_disjointness(Slim& slim) { DisjointnessSearch(slim).run(); }

}  // namespace elide
