#include "src/entailment/rolling_up.hpp"

#include <map>

#include "calculus/logic/containers.hpp"

namespace elide {
namespace {

class RollingUp {
 public:
  RollingUp(Expressions& expressions, std::span<const Expr> goals)
      : expressions_(expressions), goals_(goals), is_taken_(goals.size()) {
    for (std::size_t place = 0; place < goals.size(); ++place) {
      expressions.for_each_symbol(goals[place], [&](Symbol name) {
        if (expressions.symbols.kind(name) == EntityKind::AnonymousIndividual) places_of_[name].push_back(place);
      });
    }
  }

  std::vector<RolledUp> run() {
    std::vector<RolledUp> found;
    const Expr thing = expressions_.entity(Symbols::thing);
    for (const auto& [name, places] : places_of_) {
      if (seen_.contains(name)) continue;
      is_tree_ = true;
      const Expr root = class_of(expressions_.entity(name), 0);
      const Expr somewhere =
          expressions_.make(Construct::ObjectSomeValuesFrom, {expressions_.entity(Symbols::top_role), root});
      if (is_tree_)
        found.push_back({.places = group_, .claim = expressions_.make(Construct::SubClassOf, {thing, somewhere})});
      group_.clear();
    }
    return found;
  }

 private:
  static constexpr unsigned deepest = 100;

  Expr class_of(Expr individual, unsigned depth) {
    if (!expressions_.is_blank(individual)) return expressions_.make(Construct::ObjectOneOf, {individual});
    std::vector<Expr> conjuncts{expressions_.entity(Symbols::thing)};
    if (depth == deepest || !seen_.insert(expressions_.symbol(individual))) return refuse();
    for (const std::size_t place : places_of_[expressions_.symbol(individual)]) {
      if (!is_taken_[place]) {
        is_taken_[place] = true;
        group_.push_back(place);
        conjuncts.push_back(said_of(individual, goals_[place], depth));
      } else if (!has(group_, place)) {
        refuse();  // The rest of its group has been refused.
      }
    }
    return expressions_.make(Construct::ObjectIntersectionOf, conjuncts);
  }

  Expr said_of(Expr individual, Expr goal, unsigned depth) {
    const std::span<const Expr> parts = expressions_.arguments(goal);
    if (expressions_.any_part(parts[0], [&](Expr part) { return expressions_.is_blank(part); })) return refuse();
    switch (expressions_.construct(goal)) {
      case Construct::ClassAssertion:
        return parts[0];
      case Construct::DataPropertyAssertion:
        return expressions_.make(Construct::DataHasValue, {parts[0], parts[2]});
      case Construct::ObjectPropertyAssertion: {
        const bool is_subject = parts[1] == individual;
        const Expr other = class_of(parts[is_subject ? 2 : 1], depth + 1);
        return expressions_.make(Construct::ObjectSomeValuesFrom,
                                 {is_subject ? parts[0] : expressions_.inverse(parts[0]), other});
      }
      default:
        return refuse();
    }
  }

  Expr refuse() {
    is_tree_ = false;
    return expressions_.entity(Symbols::thing);
  }

  Expressions& expressions_;
  std::span<const Expr> goals_;
  std::map<Symbol, std::vector<std::size_t>> places_of_;
  std::vector<bool> is_taken_;
  IdSet<Symbol> seen_;
  std::vector<std::size_t> group_;
  bool is_tree_ = true;
};

}  // namespace

std::vector<RolledUp> roll_up(Expressions& expressions, std::span<const Expr> goals) {
  return RollingUp(expressions, goals).run();
}

}  // namespace elide
