/// Compares the types of individuals. Only a class that an individual may be in, in the model that the reasoner has
/// found for the original, can be one of its types.
#include "src/tasks/loss_search.hpp"

namespace elide {
namespace {

/// Each class goes under its deepest strict superclass.
ClassTree class_tree(const LossSearch& search) {
  const auto depth = [&](Symbol name) { return search.above_in_original[name].size(); };
  const IdSet<Symbol> listed(search.classes);
  ClassTree tree;
  for (const Symbol name : search.classes) {
    if (name == Symbols::thing) continue;
    Symbol parent = Symbols::thing;
    for (const Symbol super : search.above_in_original[name]) {
      if (!listed.contains(super) || depth(super) >= depth(name)) continue;
      if (parent == Symbols::thing || depth(super) > depth(parent)) parent = super;
    }
    tree.grow(parent).push_back(name);
  }
  return tree;
}

void check_types(LossSearch& search, Symbol individual, std::span<const Symbol> classes) {
  Expressions& expressions = search.expressions;
  for (const Symbol name : classes) {
    if (search.must_stop()) {
      search.leave_unchecked(individual);
      return;
    }
    search.check(
        expressions.make(Construct::ClassAssertion, {expressions.entity(name), expressions.entity(individual)}),
        individual);
  }
}

}  // namespace

Losses compare_types(LossSearch& search, std::span<const Symbol> individuals) {
  if (individuals.empty()) return {};
  search.begin(individuals.size());
  const ClassTree tree = class_tree(search);
  const bool checks_all = search.can_check_all(individuals.size() * search.classes.size());
  for (const Symbol individual : individuals) {
    const TypeCandidates candidates = search.must_stop() ? TypeCandidates{} : search.original.types(individual, tree);
    check_types(search, individual, !candidates.is_complete && checks_all ? search.classes : candidates.classes);
    if (!candidates.is_complete && !checks_all) search.leave_unchecked(individual);
  }
  return search.finish();
}

}  // namespace elide
