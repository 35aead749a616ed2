#include "calculus/first_order/pruning.hpp"

#include "calculus/first_order/prover.hpp"
#include "calculus/first_order/simplifier.hpp"

namespace elide::fo {
namespace {

class Pruner {
 public:
  Pruner(Engine& engine, FormulaList context, Budget& budget)
      : engine_(engine), context_(std::move(context)), budget_(budget) {}

  bool is_implied(Formula formula) {
    return follows(engine_, context_, formula, engine_.tuning.formula_pruning_proof, budget_);
  }

  Formula visit(Formula formula) {
    if (budget_.left() <= 0 || is_constant(formula)) return formula;
    if (is_negation(formula)) return negate(visit(negate(formula)));
    if (formulas_.is_quantifier(formula)) {
      const Lambda inner = formulas_.open(formula);
      return formulas_.for_all(inner.parameters, visit(inner.body));
    }
    if (!formulas_.is_junction(formula) || formulas_.parts(formula).size() > engine_.tuning.formula_width)
      return formula;
    FormulaList parts = formulas_.conjuncts(formula);
    std::ranges::stable_sort(parts, std::greater(), [&](Formula part) { return formulas_.size(part); });
    const std::size_t outer = context_.size();
    for (const bool looks_inside : {false, true}) {
      for (std::size_t at = 0; at < parts.size(); ++at) {
        const Formula own = std::exchange(parts[at], Formula::True);
        context_.push_back(formulas_.all_of(parts));
        parts[at] = looks_inside ? visit(own) : is_implied(own) ? Formula::True : own;
        context_.resize(outer);
      }
    }
    return formulas_.all_of(parts);
  }

 private:
  Engine& engine_;
  Formulas& formulas_ = engine_.formulas;
  FormulaList context_;
  Budget& budget_;
};

}  // namespace

Formula prune(Engine& engine, Formula formula, FormulaList context, Budget& budget) {
  if (!engine.rules.allows(Rule::Subsumption) || engine.formulas.size(formula) > engine.tuning.pruning_size)
    return formula;
  Pruner pruner(engine, std::move(context), budget);
  if (pruner.is_implied(formula)) return Formula::True;
  if (pruner.is_implied(negate(formula))) return Formula::False;
  const Formula shorter = pruner.visit(formula);
  return shorter == formula ? formula : simplify(engine, shorter);
}

}  // namespace elide::fo
