#include "calculus/first_order/quantifier_exchange.hpp"

namespace elide::fo {
namespace {

class ArgumentLifter {
 public:
  ArgumentLifter(Engine& engine, Symbol predicate, std::size_t place, Term shared)
      : engine_(engine), predicate_(predicate), place_(place), shared_(shared) {}

  /// A formula whose closure by ∀v is this one, if the argument of each atom is read as v.
  std::optional<Formula> lift(Formula formula) {
    engine_.read(formula);
    TermList arguments;
    formulas_.for_each_atom(formula, [&](Formula atom, Signs /*place*/) {
      if (formulas_.symbol(atom) == predicate_) arguments.push_back(formulas_.terms(atom)[place_]);
    });
    sort_unique(arguments);
    if (arguments.empty()) return formula;
    TermList variables;
    formulas_.add_variables(arguments.front(), variables);
    if (arguments.size() == 1 && std::ranges::all_of(variables, is_fresh)) {
      return formulas_.implies(formulas_.equal(shared_, arguments.front()), formula);
    }
    if (formulas_.is_equivalence(formula)) return lift(formulas_.spelt_out(formula, Form::And));
    if (formulas_.form(formula) == Form::ForAll) {
      const Lambda inner = formulas_.open(formula);
      const std::optional<Formula> body = lift(inner.body);
      if (!body) return std::nullopt;
      return formulas_.for_all(inner.parameters, *body);
    }
    if (!formulas_.is_junction(formula)) return std::nullopt;
    FormulaList parts = formulas_.members(formulas_.form(formula), formula);
    const auto holds_it = [&](Formula part) { return formulas_.holds(part, predicate_); };
    if (formulas_.form(formula) == Form::Or && std::ranges::count_if(parts, holds_it) > 1) return std::nullopt;
    for (Formula& part : parts) {
      const std::optional<Formula> lifted = lift(part);
      if (!lifted) return std::nullopt;
      part = *lifted;
    }
    return formulas_.with_parts(formula, parts);
  }

 private:
  Engine& engine_;
  Formulas& formulas_ = engine_.formulas;
  Symbol predicate_;
  std::size_t place_;
  Term shared_;
};

}  // namespace

std::optional<Exchange> exchange_quantifiers(Engine& engine, Formula formula, Symbol predicate) {
  Formulas& formulas = engine.formulas;
  const std::size_t arity = formulas.arity(predicate);
  const Term shared = formulas.fresh_variable();
  for (std::size_t place = 0; place < arity; ++place) {
    const std::optional<Formula> lifted = ArgumentLifter(engine, predicate, place, shared).lift(formula);
    if (!lifted) continue;
    const Symbol shorter = formulas.fresh_symbol(Formulas::predicate_kind, formulas.name(predicate), arity - 1);
    const TermList parameters = formulas.fresh_variables(arity);
    const TermList others = filtered(parameters, [&](Term one) { return one != parameters[place]; });
    return Exchange{place, shared, shorter,
                    engine.instantiate(*lifted, predicate, {parameters, formulas.atom(shorter, others)})};
  }
  return std::nullopt;
}

}  // namespace elide::fo
