#include "src/tasks/predicate_quantifiers.hpp"

#include "calculus/first_order/simplifier.hpp"

namespace elide::fo {
namespace {

Formula without_quantifiers(Run& run, Formula formula, std::uint32_t line) {
  Formulas& formulas = run.formulas;
  if (!formulas.has_predicate_quantifier(formula)) return formula;
  const auto inside = [&](Formula part) { return without_quantifiers(run, part, line); };
  if (formulas.form(formula) == Form::ForAllPredicates) return negate(inside(negate(formula)));
  if (formulas.is_quantifier(formula) || formulas.is_fixpoint(formula)) {
    const Lambda inner = formulas.open(formula);
    const Formula body = inside(inner.body);
    if (formulas.is_quantifier(formula)) return formulas.quantified(formulas.form(formula), inner.parameters, body);
    return with_sign(!is_negation(formula),
                     formulas.least(formulas.symbol(formula), inner.parameters, body, formulas.terms(formula)));
  }
  if (formulas.form(formula) != Form::ExistsPredicate)
    return formulas.with_parts(formula, mapped(formulas.parts(formula), inside));

  std::vector<Symbol> block;
  for (; formulas.form(formula) == Form::ExistsPredicate; formula = formulas.body(formula))
    block.push_back(formulas.symbol(formula));
  Job job(
      run,
      mapped(formulas.conjuncts(inside(formula)), [&](Formula one) { return Statement{.formula = one, .line = line}; }),
      block);
  job.eliminate_all();
  Formula result = formulas.all_of(mapped(job.finish(), [](const Statement& one) { return one.formula; }));
  for (const Symbol predicate : block) result = formulas.quantified(Form::ExistsPredicate, predicate, result);
  return result;
}

}  // namespace

std::vector<Statement> without_predicate_quantifiers(Run& run, std::vector<Statement> statements) {
  std::vector<Statement> result;
  for (Statement& statement : statements) {
    if (!run.formulas.has_predicate_quantifier(statement.formula)) {
      result.push_back(std::move(statement));
      continue;
    }
    Formula formula = without_quantifiers(run, statement.formula, statement.line);
    Engine engine = run.engine();
    run.unless_stopped([&] { formula = simplify(engine, formula); });
    for (const Formula conjunct : run.formulas.conjuncts(formula)) {
      result.push_back({.formula = conjunct, .line = statement.line, .is_derived = true});
    }
  }
  return result;
}

Formula minimality(Formulas& formulas, std::span<const Statement> axioms, const Circumscription& circumscription) {
  std::vector<Symbol> changing = circumscription.minimized;
  add_new(changing, circumscription.varied);
  FormulaList touched;
  for (const Statement& axiom : axioms) {
    const auto is_held = [&](Symbol predicate) { return formulas.holds(axiom.formula, predicate); };
    if (std::ranges::any_of(changing, is_held)) touched.push_back(axiom.formula);
  }
  Formula theory = formulas.all_of(touched);
  std::vector<Symbol> copies;
  FormulaList within;
  FormulaList smaller;
  for (const Symbol predicate : changing) {
    const TermList point = formulas.fresh_variables(formulas.arity(predicate));
    copies.push_back(formulas.fresh_symbol(Formulas::predicate_kind, formulas.name(predicate), point.size()));
    const Formula own = formulas.atom(predicate, point);
    const Formula copy = formulas.atom(copies.back(), point);
    theory = formulas.replace(theory, predicate, {point, copy});
    if (!has(circumscription.minimized, predicate)) continue;
    within.push_back(formulas.for_all(point, formulas.implies(copy, own)));
    smaller.push_back(formulas.exists(point, formulas.both(own, negate(copy))));
  }
  Formula rival = formulas.all_of(std::array{theory, formulas.all_of(within), formulas.any_of(smaller)});
  for (const Symbol copy : copies) rival = formulas.quantified(Form::ExistsPredicate, copy, rival);
  return negate(rival);
}

}  // namespace elide::fo
