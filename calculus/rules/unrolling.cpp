#include "calculus/rules/unrolling.hpp"

#include <algorithm>

#include "calculus/logic/substitution.hpp"
#include "calculus/rules/ackermann.hpp"
#include "calculus/simplify/clausal_form.hpp"

namespace elide {
namespace {

constexpr int most_turns = 2;
constexpr Size largest_obligation = 1000;
constexpr Size largest_bounds = 10 * largest_obligation;

bool follows(Workspace& workspace, Concept body, Effort effort) {
  if (workspace.terms.size(body) > largest_obligation) return false;
  return std::ranges::all_of(clausal_form(workspace.terms, body), [&](Concept part) {
    return workspace.refuter.entails({part}, Effort::Quick) ||
           (effort == Effort::Thorough && workspace.refuter.entails({part}, effort));
  });
}

}  // namespace

std::optional<Witness> unroll(Workspace& workspace, const ReducedForm& form, Effort effort) {
  if (form.overflow != 0 || workspace.size_of(form.bounds) > largest_bounds) return std::nullopt;
  Terms& terms = workspace.terms;
  std::vector<ClauseId> obligations = form.stubborn;
  obligations.insert(obligations.end(), form.cyclic.begin(), form.cyclic.end());
  const Concept start = least_value(workspace, form.bounds, form.pivot);
  const Concept turn = least_value(workspace, form.cyclic, form.pivot);

  Concept value = start;
  for (int turns = 0; turns <= (effort == Effort::Quick ? 0 : most_turns); ++turns) {
    if (has_role_conjunction(terms, value)) break;
    Substitution substitute = Substitution::of_class(terms, form.pivot, value);
    const auto is_met = [&](ClauseId id) {
      return follows(workspace, substitute(workspace.derivation.body(id)), effort);
    };
    if (std::ranges::all_of(obligations, is_met)) {
      obligations.insert(obligations.end(), form.targets.begin(), form.targets.end());
      return Witness{Rule::Unrolling, form.pivot, value, form.bounds, obligations, form.free};
    }
    const Concept next = terms.either(start, substitute(turn));
    if (next == value || terms.size(next) > largest_obligation) break;
    value = next;
  }
  return std::nullopt;
}

}  // namespace elide
