#include "calculus/first_order/splitting.hpp"

namespace elide::fo {

Lambda open_existentials(Engine& engine, Formula formula) {
  Formulas& formulas = engine.formulas;
  engine.read(formula);
  TermList variables;
  FormulaList conjuncts = formulas.conjuncts(formula);
  for (Formula& conjunct : conjuncts) {
    if (formulas.form(conjunct) != Form::Exists) continue;
    const Lambda inner = formulas.open(conjunct);
    variables.insert(variables.end(), inner.parameters.begin(), inner.parameters.end());
    conjunct = inner.body;
  }
  return {variables, formulas.all_of(conjuncts)};
}

Lambda open_choices(Engine& engine, Formula formula, Symbol predicate) {
  Formulas& formulas = engine.formulas;
  engine.read(formula);
  TermList variables;
  FormulaList conjuncts = formulas.conjuncts(formula);
  for (Formula& conjunct : conjuncts) {
    const auto holds_it = [&](Formula part) { return formulas.holds(part, predicate); };
    FormulaList parts = formulas.disjuncts(conjunct);
    const FormulaList atoms = filtered(parts, holds_it);
    const auto is_alike = [&](Formula one) {
      return formulas.is_atomic(one) && is_negation(one) == is_negation(atoms[0]);
    };
    if (atoms.size() < 2 || !std::ranges::all_of(atoms, is_alike)) continue;
    const TermList chosen = formulas.fresh_variables(formulas.arity(predicate));
    const Formula is_one_of_them =
        formulas.any_of(mapped(atoms, [&](Formula one) { return formulas.equal(chosen, formulas.terms(one)); }));
    std::erase_if(parts, holds_it);
    parts.push_back(formulas.with_terms(atoms[0], chosen));
    conjunct = formulas.both(is_one_of_them, formulas.any_of(parts));
    variables.insert(variables.end(), chosen.begin(), chosen.end());
  }
  return {variables, formulas.all_of(conjuncts)};
}

FormulaList splittable_conjuncts(const Formulas& formulas, Formula formula, Symbol predicate) {
  FormulaList found = filtered(formulas.conjuncts(formula), [&](Formula conjunct) {
    return formulas.form(conjunct) == Form::Or || formulas.is_equivalence(conjunct);
  });
  std::ranges::stable_sort(found, std::greater(), [&](Formula conjunct) {
    return std::pair(formulas.signs(conjunct, predicate).both(), formulas.size(conjunct));
  });
  return found;
}

FormulaList split(Engine& engine, Formula formula, Formula conjunct, Symbol predicate) {
  Formulas& formulas = engine.formulas;
  const Formula rest =
      formulas.all_of(filtered(formulas.conjuncts(formula), [&](Formula one) { return one != conjunct; }));
  FormulaList cases{Formula::False};
  for (const Formula one :
       formulas.disjuncts(formulas.is_equivalence(conjunct) ? formulas.spelt_out(conjunct, Form::Or) : conjunct)) {
    if (formulas.holds(one, predicate)) {
      cases.push_back(one);
    } else {
      cases.front() = formulas.either(cases.front(), one);
    }
  }
  std::erase(cases, Formula::False);
  return mapped(cases, [&](Formula one) { return formulas.both(rest, one); });
}

Formula join_cases(Formulas& formulas, FormulaList cases) {
  std::erase(cases, Formula::False);
  if (cases.size() < 2) return formulas.any_of(cases);
  FormulaList common = formulas.conjuncts(cases.front());
  for (const Formula one : cases) {
    const FormulaList own = formulas.conjuncts(one);
    std::erase_if(common, [&](Formula conjunct) { return !std::ranges::binary_search(own, conjunct); });
  }
  for (Formula& one : cases) {
    one = formulas.all_of(filtered(formulas.conjuncts(one),
                                   [&](Formula conjunct) { return !std::ranges::binary_search(common, conjunct); }));
  }
  const FormulaList sides = formulas.conjuncts(cases[0]);
  const bool are_alike = cases.size() == 2 && sides.size() == 2 && cases[1] == negate(formulas.any_of(sides));
  common.push_back(are_alike ? formulas.iff(sides[0], sides[1]) : formulas.any_of(cases));
  return formulas.all_of(common);
}

}  // namespace elide::fo
