#include "calculus/rules/semantic/functionality.hpp"

#include <algorithm>

namespace elide {

std::optional<Concept> as_universal(Workspace& workspace, Concept existential, Symbol name) {
  Terms& terms = workspace.terms;
  if (terms.kind(existential) != Kind::Some || terms.is_on_role(existential, name) ||
      !workspace.rules.allows(Rule::Functionality)) {
    return std::nullopt;
  }
  const Role role = terms.role(existential);
  const auto is_functional = [&](Role super) {
    return workspace.clauses.find({negate(terms.at_least(2, super, Concept::Top))}) != none<ClauseId>;
  };
  if (terms.roles.symbol(role) == none<Symbol> ||
      std::ranges::none_of(workspace.hierarchy->above(role), is_functional)) {
    return std::nullopt;
  }
  std::vector<Concept> with_name;
  std::vector<Concept> others;
  for (const Concept part : terms.conjuncts(terms.filler(existential))) {
    (mentions(terms, part, name) ? with_name : others).push_back(part);
  }
  return terms.both(terms.some(role, terms.conjunction(others)), terms.all(role, terms.conjunction(with_name)));
}

}  // namespace elide
