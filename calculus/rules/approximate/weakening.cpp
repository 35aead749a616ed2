#include "calculus/rules/approximate/weakening.hpp"

#include "calculus/logic/expressions.hpp"
#include "calculus/logic/substitution.hpp"
#include "calculus/rules/deductive/role_context.hpp"

namespace elide {
namespace {

/// The upper bounds of a class that are no larger than `largest` and no deeper than the room for nesting.
Concept upper_bound(Workspace& workspace, std::span<const ClauseId> premises, Symbol name, Size largest) {
  Terms& terms = workspace.terms;
  std::vector<Concept> bounds;
  for (const ClauseId id : premises) {
    const Concept body = workspace.derivation.body(id);
    const Concept rest = terms.without(body, negate(terms.name(name)));
    const bool fits =
        workspace.language.booleans
            ? !any_subterm(terms, rest, [&](Concept part) { return terms.kind(part) == Kind::NotNominal; })
            : is_in_el(terms, rest);
    if (rest != body && fits && terms.size(rest) <= largest && !mentions(terms, rest, name)) bounds.push_back(rest);
  }
  return terms.conjunction(bounds);
}

std::vector<std::pair<Clause, ClauseId>> weakened(Workspace& workspace, std::span<const ClauseId> premises, Symbol name,
                                                  Size largest) {
  Terms& terms = workspace.terms;
  const bool is_role = workspace.symbols.is_role(name);
  const RoleContext roles = is_role ? role_context(workspace, premises, name) : RoleContext{};
  const Concept bound = is_role ? Concept::Top : upper_bound(workspace, premises, name, largest);
  Substitution substitute(terms, name, [&](Concept original, Concept filler) {
    if (terms.kind(original) == Kind::Name) return bound;
    std::vector<Concept> edges;
    if (terms.kind(original) == Kind::Some && largest > 0) {
      for (const Role super : roles.oriented(terms.roles, terms.role(original), roles.above)) {
        edges.push_back(terms.some(super, filler));
        // OWL 2 DL allows one assertion of an edge to an anonymous individual, and no second one beside it.
        if (terms.is_anonymous(filler)) break;
      }
    }
    return terms.conjunction(edges);
  });
  std::vector<std::pair<Clause, ClauseId>> result;
  for (const ClauseId id : premises) {
    const Clause clause = workspace.derivation.clause(id);
    if (!clause.is_about_roles()) result.emplace_back(Clause{substitute(clause.body)}, id);
  }
  for (const Deduction::Conclusion& bridge : roles.bridges) result.emplace_back(bridge.clause, bridge.premises.front());
  return result;
}

}  // namespace

std::vector<ClauseId> weaken(Workspace& workspace, std::span<const ClauseId> premises, Symbol name, Size room) {
  const auto is_small = [&](const Clause& clause) { return size(workspace.terms, clause) <= workspace.largest_axiom; };
  std::vector<std::pair<Clause, ClauseId>> result;
  for (const Size largest : {room, Size{1}, Size{0}}) {
    result = weakened(workspace, premises, name, largest);
    Size total = 0;
    for (const auto& entry : result) total += size(workspace.terms, entry.first);
    if (total <= room && std::ranges::all_of(result, is_small, &std::pair<Clause, ClauseId>::first)) break;
  }
  std::vector<ClauseId> ids;
  for (const auto& [clause, parent] : result) {
    const bool is_usable = is_small(clause) && workspace.terms.depth(clause.body) < max_nesting - 10 &&
                           workspace.language.admits(workspace.terms, clause);
    ids.push_back(workspace.derivation.add(is_usable ? clause : Clause{}, Rule::Approximation, parent));
  }
  return ids;
}

void drop_names(Workspace& workspace, std::span<const Symbol> names) {
  Size weakened = 0;
  for (const Symbol name : names) {
    if (!workspace.clauses.holds(name)) continue;
    const std::vector<ClauseId> premises = workspace.clauses.with(name);
    const Size size = workspace.size_of(premises);
    weakened += size;
    Step step{.rule = Rule::Approximation,
              .names = {name},
              .ends = weakened <= workspace.tuning.weakening_size ? weaken(workspace, premises, name, size)
                                                                  : std::vector<ClauseId>{},
              .is_weakening = true,
              .start = workspace.checkpoint()};
    for (const ClauseId id : premises) workspace.clauses.remove(id);
    for (const ClauseId id : step.ends) {
      if (!workspace.derivation.clause(id).is_tautology()) workspace.clauses.add(id);
    }
    workspace.record(std::move(step));
  }
}

}  // namespace elide
