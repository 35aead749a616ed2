#include "src/driver/approximation.hpp"

#include <algorithm>

#include "calculus/rules/abox_completion.hpp"
#include "calculus/rules/weakening.hpp"
#include "src/driver/tactics.hpp"

namespace elide {
namespace {

/// Weakening cannot be interrupted, so it is done for only so many symbols. Further clauses are dropped whole.
constexpr Size most_weakened = 500'000;

}  // namespace

void approximate(Campaign& campaign, std::span<const Symbol> names, unsigned depth) {
  Workspace& workspace = campaign.workspace;
  const std::vector<Symbol> left = campaign.remaining(names);
  if (left.empty()) return;
  complete_abox(workspace, left, depth);
  campaign.method = approximating_method(depth);
  run_rounds(campaign, left);
  drop_names(workspace, left);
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
              .ends = weakened <= most_weakened ? weaken(workspace, premises, name, size) : std::vector<ClauseId>{},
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
