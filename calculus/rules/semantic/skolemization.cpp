#include "calculus/rules/semantic/skolemization.hpp"

#include "calculus/simplify/clausal_form.hpp"

namespace elide {

std::optional<Skolemized> skolemize(Terms& terms, Concept body, Pivot pivot, Symbols* symbols) {
  const std::vector<Concept> found = holders(terms, body, pivot);
  if (found.size() != 1 || terms.kind(found.front()) != Kind::Some) return std::nullopt;
  const Role role = terms.role(found.front());
  const Concept filler = terms.filler(found.front());

  Concept successor = terms.nominal_in(filler);
  const bool is_new = successor == none<Concept>;
  if (is_new) {
    if (symbols == nullptr || (role != Role::Universal && anchor(terms, body) == none<Concept>)) return std::nullopt;
    successor = terms.nominal(symbols->fresh(EntityKind::NamedIndividual));
  }
  const Concept rest = terms.without(body, found.front());
  const Concept about_successor =
      terms.disjunction(std::array{negate(successor), filler, terms.all(Role::Universal, rest)});
  return Skolemized{{terms.either(rest, terms.some(role, successor)), about_successor}, is_new};
}

}  // namespace elide
