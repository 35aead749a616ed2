#include "calculus/rules/definition.hpp"

#include <algorithm>

namespace elide {

bool defines(Workspace& workspace, Concept body, Pivot pivot) {
  Terms& terms = workspace.terms;
  const Concept literal = terms.literal(pivot);
  const Concept rest = terms.without(body, literal);
  const auto is_converse_told = [&](Concept disjunct) {
    return workspace.clauses.find({terms.either(negate(literal), negate(disjunct))}) != none<ClauseId>;
  };
  // Most candidates are plain subclass axioms, which are not worth a proof attempt.
  if (!terms.is_junction(rest) && (terms.is_atom(rest) || !pivot.positive) && !is_converse_told(rest) &&
      rest != Concept::Bottom) {
    return false;
  }

  if (mentions(terms, rest, pivot.name) || has_role_conjunction(terms, rest)) return false;
  if (workspace.clauses.find({terms.either(negate(literal), negate(rest))}) != none<ClauseId>) return true;
  return std::ranges::all_of(terms.disjuncts(rest), [&](Concept disjunct) {
    return is_converse_told(disjunct) || workspace.refuter.implies(literal, negate(disjunct));
  });
}

std::optional<Witness> definition(Workspace& workspace, std::span<const ClauseId> premises, Symbol name) {
  Terms& terms = workspace.terms;
  std::optional<Witness> best;
  for (const Pivot pivot : {Pivot{name, true}, Pivot{name, false}}) {
    const Concept literal = terms.literal(pivot);
    for (const ClauseId id : premises) {
      const Concept body = workspace.derivation.body(id);
      if (best && terms.size(body) >= terms.size(workspace.derivation.body(best->sides.front()))) continue;
      if (!has(terms.disjuncts(body), literal) || !defines(workspace, body, pivot)) continue;
      const Concept rest = terms.without(body, literal);
      best = Witness{Rule::Definition, {name, true}, pivot.positive ? negate(rest) : rest, {id}, {}, {}};
    }
  }
  if (best) std::ranges::remove_copy(premises, std::back_inserter(best->targets), best->sides.front());
  return best;
}

}  // namespace elide
