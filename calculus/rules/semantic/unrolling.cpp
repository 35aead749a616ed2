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
    return workspace.tableau.entails({part}, SearchMode::Quick) ||
           (mode == SearchMode::Thorough && workspace.tableau.entails({part}, mode));
  });
}

}  // namespace

std::optional<Instantiation> unroll(Workspace& workspace, const ReducedForm& form, SearchMode mode) {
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
