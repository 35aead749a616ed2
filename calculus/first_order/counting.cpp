#include "calculus/first_order/counting.hpp"

namespace elide::fo {

std::optional<Formula> count_exception(Formulas& formulas, Term own, Formula clause, Symbol predicate,
                                       const std::function<bool(Term)>& is_outer) {
  FormulaList about;
  FormulaList outside;
  TermList exceptions;
  for (const Formula part : formulas.disjuncts(clause)) {
    const std::span<const Term> sides = formulas.terms(part);
    if (!formulas.mentions(part, own)) {
      outside.push_back(part);
    } else if (formulas.free(part).size() == 1) {
      about.push_back(part);
    } else if (formulas.form(part) == Form::Equal && has(sides, own)) {
      exceptions.push_back(sides[sides[0] == own ? 1 : 0]);
    } else {
      return std::nullopt;
    }
  }
  const Formula property = formulas.any_of(about);
  if (exceptions.size() != 1 || !formulas.holds(property, predicate)) return std::nullopt;
  TermList ties;
  formulas.add_variables(exceptions[0], ties);
  if (has(ties, own) || std::ranges::none_of(ties, is_outer)) return std::nullopt;

  const auto at = [&](Term term) { return formulas.substitute(property, std::array{Binding{own, term}}); };
  const Term second = formulas.fresh_variable();
  const Formula one_at_most = formulas.for_all(
      std::array{own, second}, formulas.any_of(std::array{formulas.equal(own, second), property, at(second)}));
  const Formula that_one =
      formulas.any_of(std::array{formulas.for_all(std::array{own}, property), negate(at(exceptions[0]))});
  outside.push_back(formulas.both(one_at_most, that_one));
  return formulas.any_of(outside);
}

std::optional<Formula> name_exceptions(Formulas& formulas, std::span<const Term> variables, Formula clause,
                                       Symbol predicate) {
  const FormulaList parts = formulas.disjuncts(clause);
  if (variables.size() < 2 || variables.size() * (variables.size() + 1) > 2 * parts.size()) return std::nullopt;
  const Term first = variables.front();
  const Formula property = formulas.any_of(filtered(parts, [&](Formula part) {
    return std::ranges::all_of(variables, [&](Term one) { return formulas.mentions(part, one) == (one == first); });
  }));
  FormulaList expected;
  for (std::size_t at = 0; at < variables.size(); ++at) {
    expected.push_back(formulas.substitute(property, std::array{Binding{first, variables[at]}}));
    for (const Term earlier : variables.first(at)) expected.push_back(formulas.equal(earlier, variables[at]));
  }
  if (formulas.any_of(expected) != clause || !formulas.holds(property, predicate)) return std::nullopt;

  const TermList exceptions = formulas.fresh_variables(variables.size() - 1);
  FormulaList cases = mapped(exceptions, [&](Term one) { return formulas.equal(first, one); });
  cases.push_back(property);
  return formulas.exists(exceptions, formulas.for_all(std::array{first}, formulas.any_of(cases)));
}

}  // namespace elide::fo
