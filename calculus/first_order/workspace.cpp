#include "calculus/first_order/workspace.hpp"

namespace elide::fo {

void Workspace::conclude(Step step, Formula conclusion) {
  step.start = checkpoint();
  for (const ClauseId id : step.premises) clauses.remove(id);
  const std::span<const ClauseId> premises = derivation.share(step.premises);
  for (const Formula conjunct : formulas.conjuncts(conclusion)) {
    if (clauses.contains(conjunct)) continue;
    step.ends.push_back(derivation.add(conjunct, premises));
    clauses.add(step.ends.back());
  }
  step.end = clauses.mark();
  step.work = meter.work();
  steps.push_back(std::move(step));
}

FormulaList Workspace::context_of(Formula formula, std::span<const ClauseId> apart_from) const {
  std::vector<Symbol> names = formulas.predicates(formula);
  std::ranges::stable_sort(names, {}, [&](Symbol name) { return clauses.holders(name).size(); });
  std::vector<ClauseId> found;
  const auto take = [&](const auto& ids) {
    for (const ClauseId id : ids) {
      if (found.size() >= tuning.formula_context) break;
      if (!std::ranges::binary_search(apart_from, id) && !has(found, id)) found.push_back(id);
    }
  };
  for (const Symbol name : names) take(clauses.holders(name));
  if (clauses.count() <= tuning.formula_context) take(clauses.all());
  return filtered(formulas_of(found), [&](Formula one) { return formulas.size(one) <= tuning.pruning_size; });
}

}  // namespace elide::fo
