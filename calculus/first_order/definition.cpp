#include "calculus/first_order/definition.hpp"

namespace elide::fo {
namespace {

/// The formula as H ↔ D, where H is no equivalence and holds the predicate. ↔ is associative.
std::pair<Formula, Formula> solved_for(Formulas& formulas, Formula head, Symbol predicate) {
  Formula meaning = Formula::True;
  while (formulas.is_equivalence(head)) {
    const std::span<const Formula> sides = formulas.parts(head);
    const std::size_t side = formulas.holds(sides[0], predicate) ? 0 : 1;
    meaning = with_sign(!is_negation(head), formulas.iff(meaning, sides[1 - side]));
    head = sides[side];
  }
  return {head, meaning};
}

}  // namespace

std::optional<Formula> defined_value(Engine& engine, Formula formula, Symbol predicate,
                                     std::span<const Term> parameters) {
  Formulas& formulas = engine.formulas;
  std::optional<Formula> best;
  for (const Formula conjunct : formulas.conjuncts(formula)) {
    const bool is_universal = formulas.form(conjunct) == Form::ForAll;
    const Formula body = is_universal ? formulas.body(conjunct) : conjunct;
    const std::span<const Term> variables = is_universal ? formulas.bound(conjunct) : std::span<const Term>();
    if (!formulas.is_equivalence(body) || !formulas.holds(body, predicate)) continue;
    const auto [head, meaning] = solved_for(formulas, body, predicate);
    const std::span<const Term> arguments = formulas.terms(head);
    if (!formulas.is_atomic(head) || formulas.holds(meaning, predicate) ||
        !std::is_permutation(arguments.begin(), arguments.end(), variables.begin(), variables.end())) {
      continue;
    }
    if (!best || formulas.size(meaning) < formulas.size(*best)) {
      best = formulas.substitute(meaning, paired(arguments, parameters));
    }
  }
  return best;
}

}  // namespace elide::fo
