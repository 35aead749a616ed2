#include "calculus/rules/semantic/unrolling.hpp"

#include <algorithm>

#include "calculus/logic/substitution.hpp"
#include "calculus/rules/semantic/ackermann.hpp"
#include "calculus/simplify/clausal_form.hpp"

namespace elide {
namespace {

bool follows(Workspace& workspace, Concept body, SearchMode mode) {
  if (workspace.terms.size(body) > workspace.tuning.unrolling_obligation) return false;
  return std::ranges::all_of(clausal_form(workspace.terms, body), [&](Concept part) {
    return workspace.entails({part}) || (mode == SearchMode::Thorough && workspace.entails({part}, mode));
  });
}

std::optional<Instantiation> close_transitively(Workspace& workspace, const ReducedForm& form) {
  if (form.overflow != 0 || !form.unreduced.empty()) return std::nullopt;
  Terms& terms = workspace.terms;
  const std::vector<Role> roles =
      mapped(form.cyclic, [&](ClauseId id) { return closure_role(terms, workspace.derivation.body(id), form.pivot); });
  if (has(roles, none<Role>)) return std::nullopt;
  for (const Role role : roles) {
    const auto is_included = [&](Role other) { return workspace.hierarchy->includes(role, other); };
    if (!workspace.hierarchy->acts_transitively(role) || !std::ranges::all_of(roles, is_included)) continue;
    const Concept start = least_value(workspace, form.bounds, form.pivot);
    std::vector<ClauseId> sides = form.bounds;
    sides.insert(sides.end(), form.cyclic.begin(), form.cyclic.end());
    return Instantiation{Rule::Unrolling, form.pivot,   terms.either(start, terms.some(role, start)),
                         sides,           form.targets, form.free};
  }
  return std::nullopt;
}

}  // namespace

Role closure_role(Terms& terms, Concept body, Pivot pivot) {
  const Concept literal = terms.literal(pivot);
  if (terms.kind(body) != Kind::Or || !has(terms.operands(body), literal)) return none<Role>;
  const Concept rest = terms.without(body, literal);
  return terms.kind(rest) == Kind::All && terms.filler(rest) == negate(literal) ? terms.role(rest) : none<Role>;
}

std::optional<Instantiation> unroll(Workspace& workspace, const ReducedForm& form, SearchMode mode) {
  if (std::optional<Instantiation> closed = close_transitively(workspace, form)) return closed;
  if (form.overflow != 0 || workspace.size_of(form.bounds) > workspace.tuning.unrolling_bounds) return std::nullopt;
  Terms& terms = workspace.terms;
  std::vector<ClauseId> obligations = form.blockers();
  const Concept start = least_value(workspace, form.bounds, form.pivot);
  const Concept turn = least_value(workspace, form.cyclic, form.pivot);

  Concept value = start;
  const std::size_t most_turns = mode == SearchMode::Quick ? 0 : workspace.tuning.unrolling_turns;
  for (std::size_t turns = 0; turns <= most_turns; ++turns) {
    if (has_role_conjunction(terms, value)) break;
    Substitution substitute = Substitution::of_class(terms, form.pivot, value);
    const auto is_met = [&](ClauseId id) {
      return follows(workspace, substitute(workspace.derivation.body(id)), mode);
    };
    if (std::ranges::all_of(obligations, is_met)) {
      obligations.insert(obligations.end(), form.targets.begin(), form.targets.end());
      return Instantiation{Rule::Unrolling, form.pivot, value, form.bounds, obligations, form.free};
    }
    const Concept next = terms.either(start, substitute(turn));
    if (next == value || terms.size(next) > workspace.tuning.unrolling_obligation) break;
    value = next;
  }
  return std::nullopt;
}

}  // namespace elide
