#include "calculus/rules/semantic/way_back.hpp"

#include <algorithm>

namespace elide {
namespace {

bool leads_back(Workspace& workspace, Concept part, Role edge, Symbol name) {
  const Terms& terms = workspace.terms;
  return terms.kind(part) == Kind::Some && workspace.hierarchy->includes(terms.role(part), terms.roles.inverse(edge)) &&
         mentions(terms, part, name);
}

/// A term that is equivalent to `term` for the elements of `context`.
Concept drop_ways_back(Workspace& workspace, Concept term, Concept context, Symbol name) {
  Terms& terms = workspace.terms;
  workspace.meter.spend(1);
  if (!mentions(terms, term, name)) return term;
  if (terms.kind(term) == Kind::And) {
    // The atoms are never changed, so each of the other conjuncts may rely on them.
    const auto is_atom = [&](Concept part) { return terms.is_atom(part); };
    context = terms.both(context, terms.conjunction(filtered(terms.conjuncts(term), is_atom)));
  }
  if (terms.is_junction(term)) {
    return terms.map(term, [&](Concept operand) { return drop_ways_back(workspace, operand, context, name); });
  }
  if (terms.kind(term) != Kind::Some || terms.is_global(term)) return term;
  const Role role = terms.role(term);
  std::vector<Concept> parts = terms.conjuncts(terms.filler(term));
  std::erase_if(parts, [&](Concept part) {
    return leads_back(workspace, part, role, name) && workspace.implies(context, terms.filler(part));
  });
  const Concept below = terms.some(terms.roles.inverse(role), context);
  return terms.some(role, drop_ways_back(workspace, terms.conjunction(parts), below, name));
}

}  // namespace

bool may_have_a_way_back(Workspace& workspace, Concept body, Symbol name) {
  const Terms& terms = workspace.terms;
  workspace.meter.spend(terms.size(body));
  return any_subterm(terms, body, [&](Concept part) {
    return terms.kind(part) == Kind::Some &&
           std::ranges::any_of(terms.conjuncts(terms.filler(part)),
                               [&](Concept inner) { return leads_back(workspace, inner, terms.role(part), name); });
  });
}

Concept without_ways_back(Workspace& workspace, Concept body, Symbol name) {
  Terms& terms = workspace.terms;
  std::vector<Concept> disjuncts = terms.disjuncts(body);
  for (Concept& disjunct : disjuncts) {
    if (terms.is_atom(disjunct) || !mentions(terms, disjunct, name)) continue;
    const Concept own = std::exchange(disjunct, Concept::Bottom);
    disjunct = drop_ways_back(workspace, own, negate(terms.disjunction(disjuncts)), name);
  }
  return terms.disjunction(disjuncts);
}

}  // namespace elide
