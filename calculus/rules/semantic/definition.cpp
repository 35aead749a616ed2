#include "calculus/rules/semantic/definition.hpp"

#include <algorithm>

namespace elide {

namespace {

/// Most candidates are plain subclass axioms, which are not worth a proof attempt.
bool needs_told_converse(const Terms& terms, Concept rest, Pivot pivot) {
  return !terms.is_junction(rest) && (terms.is_atom(rest) || !pivot.positive) && rest != Concept::Bottom;
}

/// The rest of a clause of two disjuncts, one of which is the literal; none for any other clause.
Concept partner(Terms& terms, Concept body, Concept literal) {
  const bool is_pair = terms.kind(body) == Kind::Or && terms.operands(body).size() == 2;
  return is_pair && has(terms.operands(body), literal) ? terms.without(body, literal) : none<Concept>;
}

}  // namespace

bool defines(Workspace& workspace, Concept body, Pivot pivot) {
  Terms& terms = workspace.terms;
  const Concept literal = terms.literal(pivot);
  // Most candidates fail here, before any term is made for them.
  const auto may_follow = [&](Concept disjunct) {
    return disjunct == literal || workspace.implies(literal, negate(disjunct));
  };
  if (workspace.is_in_el() && terms.kind(body) == Kind::Or && !std::ranges::all_of(terms.operands(body), may_follow)) {
    return false;
  }
  const Concept rest = terms.without(body, literal);
  const auto is_converse_told = [&](Concept disjunct) {
    return workspace.clauses.find({terms.either(negate(literal), negate(disjunct))}) != none<ClauseId>;
  };
  if (needs_told_converse(terms, rest, pivot) && !is_converse_told(rest)) return false;

  if (mentions(terms, rest, pivot.name) || has_role_conjunction(terms, rest)) return false;
  if (workspace.clauses.find({terms.either(negate(literal), negate(rest))}) != none<ClauseId>) return true;
  return std::ranges::all_of(terms.disjuncts(rest), [&](Concept disjunct) {
    return is_converse_told(disjunct) || workspace.implies(literal, negate(disjunct));
  });
}

std::optional<Instantiation> definition(Workspace& workspace, std::span<const ClauseId> premises, Symbol name) {
  Terms& terms = workspace.terms;
  std::optional<Instantiation> best;
  for (const Pivot pivot : {positively(name), negatively(name)}) {
    const Concept literal = terms.literal(pivot);
    std::vector<Concept> converses =
        mapped(premises, [&](ClauseId id) { return partner(terms, workspace.derivation.body(id), negate(literal)); });
    sort_unique(converses);
    for (const ClauseId id : premises) {
      const Concept body = workspace.derivation.body(id);
      const Concept other = partner(terms, body, literal);
      const bool needs_converse = other != none<Concept> && needs_told_converse(terms, other, pivot);
      if (needs_converse && !std::ranges::binary_search(converses, negate(other))) continue;
      if (best && terms.size(body) >= terms.size(workspace.derivation.body(best->sides.front()))) continue;
      const bool is_disjunct = body == literal || (terms.kind(body) == Kind::Or && has(terms.operands(body), literal));
      if (!is_disjunct || !defines(workspace, body, pivot)) continue;
      const Concept rest = terms.without(body, literal);
      const Concept value = pivot.positive ? negate(rest) : rest;
      best = Instantiation{.rule = Rule::Definition, .pivot = positively(name), .value = value, .sides = {id}};
    }
  }
  if (best) std::ranges::remove_copy(premises, std::back_inserter(best->targets), best->sides.front());
  return best;
}

}  // namespace elide
