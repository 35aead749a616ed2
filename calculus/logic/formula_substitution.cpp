/// Finding and replacing variables and predicates in formulas.
#include "calculus/logic/formulas.hpp"

namespace elide::fo {
namespace {

void visit_atoms(const Formulas& formulas, Formula formula, Signs place, std::vector<Symbol>& hidden,
                 const std::function<void(Formula, Signs)>& visit) {
  if (is_negation(formula)) {
    std::swap(place.positive, place.negative);
    formula = negate(formula);
  }
  if (formulas.is_atomic(formula) && !has(hidden, formulas.symbol(formula))) visit(formula, place);
  if (formulas.is_equivalence(formula)) place = {.positive = true, .negative = true};
  if (formulas.binds_predicate(formula)) hidden.push_back(formulas.symbol(formula));
  for (const Formula part : formulas.parts(formula)) visit_atoms(formulas, part, place, hidden, visit);
  if (formulas.binds_predicate(formula)) hidden.pop_back();
}

}  // namespace

Bindings paired(std::span<const Term> variables, std::span<const Term> values) {
  Bindings bindings;
  for (std::size_t at = 0; at < variables.size(); ++at) {
    if (variables[at] != values[at]) bindings.push_back({variables[at], values[at]});
  }
  return bindings;
}

Term Formulas::substitute(Term term, std::span<const Binding> bindings) {
  const auto found = std::ranges::find_if(bindings, [&](const Binding& one) { return mentions(term, one.variable); });
  if (found == bindings.end()) return term;
  if (is_variable(term)) return found->value;
  return apply(symbol(term), mapped(arguments(term), [&](Term argument) { return substitute(argument, bindings); }));
}

Formula Formulas::substitute(Formula formula, std::span<const Binding> bindings) {
  const auto applies = [&](const Binding& one) { return mentions(formula, one.variable); };
  if (std::ranges::none_of(bindings, applies)) return formula;
  const TermList new_terms = mapped(terms(formula), [&](Term term) { return substitute(term, bindings); });
  if (is_literal(formula)) return with_terms(formula, new_terms);
  if (!is_quantifier(formula) && !is_fixpoint(formula)) {
    return with_parts(formula, mapped(parts(formula), [&](Formula part) { return substitute(part, bindings); }));
  }

  Bindings inner =
      filtered(bindings, [&](const Binding& one) { return applies(one) && !has(bound(formula), one.variable); });
  TermList variables(bound(formula).begin(), bound(formula).end());
  for (Term& own : variables) {
    if (std::ranges::none_of(inner, [&](const Binding& one) { return mentions(one.value, own); })) continue;
    inner.push_back({own, fresh_variable()});
    own = inner.back().value;
  }
  const Formula new_body = substitute(body(formula), inner);
  if (is_quantifier(formula)) return quantified(form(formula), variables, new_body);
  return with_sign(!is_negation(formula), least(symbol(formula), variables, new_body, new_terms));
}

Lambda Formulas::open(Formula formula) {
  const TermList variables = fresh_variables(bound(formula).size());
  return {variables, substitute(body(formula), paired(bound(formula), variables))};
}

Formula Formulas::replace(Formula formula, Symbol predicate, const Lambda& value) {
  if ((node(formula).predicates & predicate_bit(predicate)) == 0) return formula;
  if (is_negation(formula)) return negate(replace(negate(formula), predicate, value));
  const Symbol own = symbol(formula);
  if (is_atomic(formula)) {
    return own == predicate ? substitute(value.body, paired(value.parameters, terms(formula))) : formula;
  }
  if (own == predicate) return formula;
  if (binds_predicate(formula) && holds(value.body, own) && holds(formula, predicate)) {
    const Symbol other = fresh_symbol(predicate_kind, name(own), arity(own));
    const TermList parameters = fresh_variables(arity(own));
    const Formula apart = replace(body(formula), own, {parameters, atom(other, parameters)});
    const Formula new_body = replace(apart, predicate, value);
    return is_fixpoint(formula) ? least(other, bound(formula), new_body, terms(formula))
                                : quantified(form(formula), other, new_body);
  }
  return with_parts(formula, mapped(parts(formula), [&](Formula part) { return replace(part, predicate, value); }));
}

Signs Formulas::signs(Formula formula, Symbol predicate) const {
  const Node& own = node(formula);
  Signs found;
  if ((own.predicates & predicate_bit(predicate)) == 0) return found;
  if (own.symbol == predicate) {
    found.positive = own.form == Form::Atom;
  } else {
    for (const Formula part : own.parts) {
      const Signs inner = signs(part, predicate);
      found.positive |= own.form == Form::Iff ? inner.any() : inner.positive;
      found.negative |= own.form == Form::Iff ? inner.any() : inner.negative;
      if (found.both()) break;
    }
  }
  if (is_negation(formula)) std::swap(found.positive, found.negative);
  return found;
}

void Formulas::for_each_atom(Formula formula, const std::function<void(Formula, Signs)>& visit) const {
  std::vector<Symbol> hidden;
  visit_atoms(*this, formula, {.positive = true}, hidden, visit);
}

std::vector<Symbol> Formulas::predicates(Formula formula) const {
  std::vector<Symbol> found;
  for_each_atom(formula, [&](Formula one, Signs /*place*/) { found.push_back(symbol(one)); });
  sort_unique(found);
  return found;
}

}  // namespace elide::fo
