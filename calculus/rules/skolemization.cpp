#include "calculus/rules/skolemization.hpp"

#include "calculus/simplify/clausal_form.hpp"

namespace elide {

std::optional<Skolemized> skolemize(Terms& terms, Concept body, Pivot pivot, Symbols* symbols) {
  const std::vector<Concept> found = holders(terms, body, pivot);
  if (found.size() != 1 || terms.kind(found.front()) != Kind::Some) return std::nullopt;
  const Role role = terms.role(found.front());
  const Concept filler = terms.filler(found.front());

  Concept witness = terms.nominal_in(filler);
  const bool is_new = witness == none<Concept>;
  if (is_new) {
    if (symbols == nullptr || (role != Role::Universal && anchor(terms, body) == none<Concept>)) return std::nullopt;
    witness = terms.nominal(symbols->fresh(EntityKind::NamedIndividual));
  }
  const Concept rest = terms.without(body, found.front());
  const Concept about_witness =
      terms.disjunction(std::array{negate(witness), filler, terms.all(Role::Universal, rest)});
  return Skolemized{{terms.either(rest, terms.some(role, witness)), about_witness}, is_new};
}

}  // namespace elide
