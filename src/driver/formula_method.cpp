#include "src/driver/formula_method.hpp"

#include "calculus/first_order/solver.hpp"
#include "calculus/logic/expressions.hpp"

namespace elide::fo {

std::optional<Obstacle> eliminate(Workspace& workspace, const Method& method, Symbol name, AttemptLimits limits) {
  Formulas& formulas = workspace.formulas;
  const std::vector<ClauseId> premises = workspace.clauses.with(name);
  const Formula whole = formulas.all_of(workspace.formulas_of(premises));
  const Size room = workspace.clauses.size(name) + limits.allowance;
  Engine engine = workspace.engine();
  engine.largest = std::min(4 * room + workspace.tuning.formula_scratch, largest_clause);
  engine.read(whole);
  const std::int64_t start = workspace.meter.work();
  const std::int64_t most_work = workspace.tuning.formula_search_work;
  const std::int64_t search_work = std::clamp(workspace.cycle_searches.left() / 2, most_work / 16, most_work);
  try {
    Solved solved =
        solve(engine, whole, name, limits.last_resort ? workspace.context_of(whole, premises) : FormulaList{},
              {.is_thorough = limits.last_resort,
               .second_choice = limits.second_choice,
               .with_fixpoints = method.with_fixpoints,
               .with_witness = method.with_witnesses,
               .with_moves = method.with_moves,
               .search_work = search_work});
    const Size size = formulas.size(solved.result);
    if (size > room + 1) return Obstacle::too_large({size - workspace.clauses.size(name)});
    if (formulas.depth(solved.result) > std::max(max_nesting / 2, formulas.depth(whole)))
      return Obstacle{Cause::TooDeep};
    workspace.conclude(
        {{.rule = solved.rule, .names = {name}}, premises, std::move(solved.moves), std::move(solved.witness)},
        solved.result);
    return std::nullopt;
  } catch (Abandon& abandon) {
    if (limits.last_resort) workspace.cycle_searches.spend(workspace.meter.work() - start);
    abandon.obstacle.clauses = premises;
    return abandon.obstacle;
  }
}

std::vector<ClauseId> SentenceStatistics::clauses_with(Pivot pivot) {
  return filtered(workspace_.clauses.with(pivot.name), [&](ClauseId id) {
    return workspace_.formulas.signs(workspace_.derivation.formula(id), pivot.name).has(pivot.positive);
  });
}

std::vector<Symbol> SentenceStatistics::positive_names(ClauseId id) const {
  std::vector<Symbol> found;
  workspace_.formulas.for_each_atom(workspace_.derivation.formula(id), [&](Formula atom, Signs place) {
    const Symbol name = workspace_.formulas.symbol(atom);
    if (place.positive && names_.contains(name)) found.push_back(name);
  });
  sort_unique(found);
  return found;
}

std::vector<Symbol> SentenceStatistics::neighbours(Symbol name) {
  std::vector<Symbol> found;
  for (const ClauseId id : workspace_.clauses.holders(name)) {
    for (const Symbol other : workspace_.formulas.predicates(workspace_.derivation.formula(id))) {
      if (other != name && names_.contains(other)) found.push_back(other);
    }
  }
  sort_unique(found);
  return found;
}

}  // namespace elide::fo
