#include "calculus/first_order/unrolling.hpp"

#include "calculus/first_order/prover.hpp"
#include "calculus/first_order/simplifier.hpp"

namespace elide::fo {

std::vector<Unrolled> unroll(Engine& engine, Formula formula, std::span<const Separation> separations,
                             const TermList& parameters, FormulaList context, Budget& budget) {
  Formulas& formulas = engine.formulas;
  const Tuning& tuning = engine.tuning;
  const Symbol predicate = separations.front().pivot.name;
  const auto with_value = [&](Formula part, Formula value) {
    return simplify(engine, engine.instantiate(part, predicate, {parameters, value}));
  };
  // Each value is below the predicate, so a conjunct without the pivot holds of it anyway.
  const auto is_necessary = [&](Pivot pivot, Formula value) {
    return std::ranges::all_of(formulas.conjuncts(formula), [&](Formula conjunct) {
      return !formulas.signs(conjunct, predicate).has(pivot.positive) ||
             follows(engine, context, with_value(conjunct, value), tuning.formula_proof_work, budget);
    });
  };
  context.push_back(formula);

  std::vector<Unrolled> tried;
  FormulaList values = mapped(separations, [](const Separation& one) { return truth(!one.pivot.positive); });
  for (std::size_t turn = 0; turn <= tuning.formula_turns; ++turn) {
    if (!engine.rules.allows(turn == 0 ? Rule::CyclePurify : Rule::Unrolling)) continue;
    for (std::size_t at = 0; at < separations.size(); ++at) {
      const Separation& separation = separations[at];
      Formula& value = values[at];
      const Size copies = formulas.size(formula) + formulas.size(separation.bound);
      if (formulas.size(value) * copies > 4 * tuning.unrolling_bounds) continue;
      try {
        if (turn > 0) value = with_value(separation.value(), value);
        if (std::ranges::find(tried, value, &Unrolled::value) != tried.end()) continue;
        tried.push_back({value, with_value(formula, value), is_necessary(separation.pivot, value)});
        if (tried.back().is_necessary) return tried;
      } catch (const Abandon&) {
        return tried;
      }
    }
  }
  return tried;
}

}  // namespace elide::fo
