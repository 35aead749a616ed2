#include "calculus/first_order/skolemization.hpp"

namespace elide::fo {

TermList universal_variables(const Formulas& formulas, std::span<const Formula> literals) {
  TermList variables;
  for (const Formula literal : literals) {
    std::ranges::remove_copy_if(formulas.free(literal), std::back_inserter(variables), is_fresh);
  }
  sort_unique(variables);
  return variables;
}

Formula closure(Formulas& formulas, std::span<const Formula> literals) {
  return formulas.for_all(universal_variables(formulas, literals), formulas.any_of(literals));
}

std::optional<std::vector<Literals>> Clausifier::clauses_of(Formula formula) {
  has_failed_ = false;
  Clauses clauses = convert(formula, {}, true);
  for (Literals& definition : std::exchange(definitions_, {})) clauses.push_back(std::move(definition));
  if (has_failed_) return std::nullopt;
  return clauses;
}

Clausifier::Clauses Clausifier::convert(Formula formula, const Bindings& scope, bool is_at_top) {
  engine_.meter.spend(4);
  if (formulas_.is_literal(formula)) return {{formulas_.substitute(formula, scope)}};
  if (formulas_.is_quantifier(formula)) return convert_quantifier(formula, scope, is_at_top);
  if (formulas_.binds_predicate(formula)) return abbreviate(formula, scope);
  if (formulas_.is_equivalence(formula)) return convert(formulas_.spelt_out(formula, Form::And), scope, is_at_top);
  if (formulas_.form(formula) == Form::Or) return multiply_out(formula, scope);
  Clauses clauses;
  for (const Formula part : formulas_.parts(formula)) {
    for (Literals& clause : convert(part, scope, is_at_top)) clauses.push_back(std::move(clause));
  }
  return clauses;
}

Clausifier::Clauses Clausifier::convert_quantifier(Formula formula, const Bindings& scope, bool is_at_top) {
  const bool is_universal = formulas_.form(formula) == Form::ForAll;
  if (pivot_ != none<Symbol> && !(is_universal && is_at_top) && !formulas_.holds(formula, pivot_)) {
    return abbreviate(formula, scope);
  }
  Bindings inner = filtered(scope, [&](const Binding& one) { return formulas_.mentions(formula, one.variable); });
  TermList arguments;
  for (const Binding& one : inner) formulas_.add_variables(one.value, arguments);
  std::erase_if(arguments, is_fresh);
  sort_unique(arguments);
  for (const Term own : formulas_.bound(formula)) {
    if (!is_universal)
      skolem_functions_.push_back(formulas_.fresh_symbol(Formulas::function_kind, "sk", arguments.size()));
    inner.push_back(
        {own, is_universal ? variable(variables_++) : formulas_.apply(skolem_functions_.back(), arguments)});
  }
  return convert(formulas_.body(formula), inner, is_at_top);
}

Clausifier::Clauses Clausifier::multiply_out(Formula formula, const Bindings& scope) {
  const std::size_t most = pivot_ == none<Symbol> ? engine_.tuning.formula_clauses / 8 : engine_.tuning.formula_clauses;
  Clauses product{{}};
  for (const Formula part : formulas_.parts(formula)) {
    Clauses factor = convert(part, scope, false);
    if (factor.size() > 1 && product.size() * factor.size() > most) {
      factor = pivot_ == none<Symbol> ? define(factor) : abbreviate(part, scope);
    }
    for (const Literals& left : std::exchange(product, {})) {
      for (const Literals& right : factor) {
        add_new(product.emplace_back(left), right);
        engine_.meter.spend(std::ssize(product.back()));
      }
    }
  }
  return product;
}

Clausifier::Clauses Clausifier::define(const Clauses& clauses) {
  TermList variables;
  for (const Literals& clause : clauses) add_new(variables, universal_variables(formulas_, clause));
  const Formula name =
      formulas_.atom(formulas_.fresh_symbol(Formulas::predicate_kind, "def", variables.size()), variables);
  for (const Literals& clause : clauses) definitions_.emplace_back(clause).push_back(negate(name));
  return {{name}};
}

Clausifier::Clauses Clausifier::abbreviate(Formula formula, const Bindings& scope) {
  engine_.read(formula);
  has_failed_ = has_failed_ || (pivot_ != none<Symbol> && formulas_.holds(formula, pivot_));
  const TermList variables = universal_variables(formulas_, std::array{formula});
  while (parameters_.size() < variables.size()) parameters_.push_back(formulas_.fresh_variable());
  const Formula general = formulas_.substitute(formula, paired(variables, parameters_));
  const auto [entry, is_new] = abbreviations_.try_emplace(with_sign(!is_negation(general), general));
  if (is_new) entry->second = formulas_.fresh_symbol(Formulas::predicate_kind, "def", variables.size());
  return {{formulas_.substitute(with_sign(!is_negation(general), formulas_.atom(entry->second, variables)), scope)}};
}

Formula Clausifier::expanded(Formula formula) {
  for (const auto& [meaning, name] : abbreviations_) {
    const std::span<const Term> own = std::span(parameters_).first(formulas_.arity(name));
    formula = engine_.instantiate(formula, name, {{own.begin(), own.end()}, meaning});
  }
  return formula;
}

}  // namespace elide::fo
