#include "calculus/first_order/equivalences.hpp"

#include "calculus/first_order/quantifiers.hpp"

namespace elide::fo {
namespace {

/// A converse may bind its variables in any order, and each is tried.
constexpr std::size_t most_permuted_variables = 3;

std::optional<Formula> stated_closure(Engine& engine, TermList variables, Formula body,
                                      const std::function<bool(Formula)>& is_stated) {
  do {
    const Formula closed = quantify(engine, Form::ForAll, variables, body);
    if (is_stated(closed)) return closed;
  } while (variables.size() <= most_permuted_variables && std::next_permutation(variables.begin(), variables.end()));
  return std::nullopt;
}

}  // namespace

std::optional<Equivalence> with_converses(Engine& engine, Formula implication,
                                          const std::function<bool(Formula)>& is_stated) {
  Formulas& formulas = engine.formulas;
  if (formulas.size(implication) > engine.tuning.formula_copy) return std::nullopt;
  const Lambda inner =
      formulas.form(implication) == Form::ForAll ? formulas.open(implication) : Lambda{{}, implication};
  if (formulas.form(inner.body) != Form::Or) return std::nullopt;
  for (const Formula head : formulas.parts(inner.body)) {
    const auto is_in_head = [&](Term one) { return formulas.mentions(head, one); };
    if (!formulas.is_atomic(head) || !std::ranges::all_of(inner.parameters, is_in_head)) continue;
    const FormulaList others = filtered(formulas.parts(inner.body), [&](Formula part) { return part != head; });
    FormulaList converses;
    for (const Formula other : others) {
      const std::optional<Formula> found =
          stated_closure(engine, inner.parameters, negate(formulas.both(head, other)), is_stated);
      if (!found) break;
      converses.push_back(*found);
    }
    if (converses.size() < others.size()) continue;
    return Equivalence{formulas.for_all(inner.parameters, formulas.iff(head, negate(formulas.any_of(others)))),
                       converses};
  }
  return std::nullopt;
}

}  // namespace elide::fo
