/// Compares the types of individuals. Only a class that an individual may be in, in the model that the reasoner has
/// found for the original, can be one of its types.
#include "src/tasks/audit.hpp"

namespace elide {
namespace {

/// Each class goes under its deepest strict superclass.
ClassTree class_tree(const Audit& audit) {
  const auto depth = [&](Symbol name) { return audit.above_in_original[name].size(); };
  const IdSet<Symbol> listed(audit.classes);
  ClassTree tree;
  for (const Symbol name : audit.classes) {
    if (name == Symbols::thing) continue;
    Symbol parent = Symbols::thing;
    for (const Symbol super : audit.above_in_original[name]) {
      if (!listed.contains(super) || depth(super) >= depth(name)) continue;
      if (parent == Symbols::thing || depth(super) > depth(parent)) parent = super;
    }
    tree.grow(parent).push_back(name);
  }
  return tree;
}

void check_types(Audit& audit, Symbol individual, std::span<const Symbol> classes) {
  Expressions& expressions = audit.expressions;
  for (const Symbol name : classes) {
    if (audit.must_stop()) {
      audit.leave_unchecked(individual);
      return;
    }
    audit.check(expressions.make(Construct::ClassAssertion, {expressions.entity(name), expressions.entity(individual)}),
                individual);
  }
}

}  // namespace

Losses compare_types(Audit& audit, std::span<const Symbol> individuals) {
  if (individuals.empty()) return {};
  audit.begin(individuals.size());
  const ClassTree tree = class_tree(audit);
  const bool checks_all = audit.can_check_all(individuals.size() * audit.classes.size());
  for (const Symbol individual : individuals) {
    const TypeCandidates candidates = audit.must_stop() ? TypeCandidates{} : audit.original.types(individual, tree);
    check_types(audit, individual, !candidates.is_complete && checks_all ? audit.classes : candidates.classes);
    if (!candidates.is_complete && !checks_all) audit.leave_unchecked(individual);
  }
  return audit.finish();
}

}  // namespace elide
