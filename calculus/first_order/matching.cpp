#include "calculus/first_order/matching.hpp"

namespace elide::fo {

bool Matcher::match(Term pattern, Term target) {
  const Formulas& formulas = engine_.formulas;
  if (is_variable(pattern)) {
    if (!has(variables_, pattern)) return pattern == target;
    const auto known = std::ranges::find(bindings_, pattern, &Binding::variable);
    if (known != bindings_.end()) return known->value == target;
    bindings_.push_back({pattern, target});
    return true;
  }
  return formulas.symbol(pattern) == formulas.symbol(target) &&
         std::ranges::equal(formulas.arguments(pattern), formulas.arguments(target),
                            [&](Term one, Term other) { return match(one, other); });
}

bool Matcher::match(Formula pattern, Formula target, const std::function<bool()>& rest) {
  const Formulas& formulas = engine_.formulas;
  if (formulas.form(pattern) != formulas.form(target) || formulas.symbol(pattern) != formulas.symbol(target)) {
    return false;
  }
  if (!formulas.is_literal(pattern)) {
    const auto is_open = [&](Term one) { return has(variables_, one); };
    return pattern == target && std::ranges::none_of(formulas.free(pattern), is_open) && rest();
  }
  engine_.meter.spend(2);
  const std::span<const Term> own = formulas.terms(pattern);
  const std::span<const Term> other = formulas.terms(target);
  const std::size_t mark = bindings_.size();
  bool found = std::ranges::equal(own, other, [&](Term one, Term two) { return match(one, two); }) && rest();
  bindings_.resize(mark);
  found = found || (formulas.is_equation(pattern) && match(own[0], other[1]) && match(own[1], other[0]) && rest());
  bindings_.resize(mark);
  return found;
}

bool Matcher::match_all(std::span<const Formula> patterns, std::span<const Formula> targets, Symbol counted) {
  if (patterns.empty()) return true;
  engine_.meter.spend(1);
  for (const Formula target : targets) {
    const Symbol predicate = engine_.formulas.symbol(target);
    if (predicate != engine_.formulas.symbol(patterns.front())) continue;
    if (counted != none<Symbol> && predicate == counted && has(used_, target)) continue;
    used_.push_back(target);
    const bool found =
        match(patterns.front(), target, [&] { return match_all(patterns.subspan(1), targets, counted); });
    used_.pop_back();
    if (found) return true;
  }
  return false;
}

bool Unifier::unify(Term one, Term other) {
  Formulas& formulas = engine_.formulas;
  one = apply(one);
  other = apply(other);
  if (one == other) return true;
  if (!is_variable(one) || is_fresh(one)) std::swap(one, other);
  if (!is_variable(one) || is_fresh(one)) {
    return !is_variable(one) && formulas.symbol(one) == formulas.symbol(other) &&
           unify(formulas.arguments(one), formulas.arguments(other));
  }
  if (formulas.mentions(other, one)) return false;
  const std::array added{Binding{one, other}};
  for (Binding& binding : bindings_) {
    binding.value = formulas.substitute(binding.value, added);
    engine_.meter.spend(formulas.size(binding.value));
  }
  bindings_.push_back(added.front());
  return true;
}

bool Unifier::unify(std::span<const Term> some, std::span<const Term> others) {
  return std::ranges::equal(some, others, [&](Term one, Term other) { return unify(one, other); });
}

Term Unifier::apply(Term term) {
  const Term result = engine_.formulas.substitute(term, bindings_);
  engine_.meter.spend(engine_.formulas.size(result));
  return result;
}

Formula Unifier::apply(Formula literal) {
  const Formula result = engine_.formulas.substitute(literal, bindings_);
  engine_.read(result);
  return result;
}

Term rewritten(Formulas& formulas, Term term, Term old, Term value) {
  if (term == old) return value;
  if (formulas.size(term) <= formulas.size(old)) return term;
  return formulas.apply(formulas.symbol(term), mapped(formulas.arguments(term), [&](Term argument) {
                          return rewritten(formulas, argument, old, value);
                        }));
}

Formula rewritten(Formulas& formulas, Formula literal, Term old, Term value) {
  if (!formulas.is_literal(literal)) return literal;
  return formulas.with_terms(
      literal, mapped(formulas.terms(literal), [&](Term term) { return rewritten(formulas, term, old, value); }));
}

}  // namespace elide::fo
