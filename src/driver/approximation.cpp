#include "src/driver/approximation.hpp"

#include <algorithm>

#include "calculus/reasoner/reasoner.hpp"
#include "calculus/rules/abox_completion.hpp"
#include "calculus/rules/weakening.hpp"
#include "calculus/simplify/subsumption.hpp"
#include "src/driver/tactics.hpp"

namespace elide {
namespace {

/// The links among kept classes are looked for pair by pair, so only in a subset of this size.
constexpr std::size_t most_linked_classes = 500;

/// Weakening cannot be interrupted, so it is done for only so many symbols. Further clauses are dropped whole.
constexpr Size most_weakened = 500'000;

struct Kept {
  std::vector<Concept> classes;
  std::vector<Role> roles;
};

Kept kept_names(Workspace& workspace) {
  Kept kept;
  IdSet<Symbol> seen;
  for (std::uint32_t at = 0;
       at < workspace.derivation.size() && workspace.derivation.line(ClauseId{at}).rule == Rule::Input; ++at) {
    for_each_occurrence(workspace.terms, workspace.derivation.clause(ClauseId{at}), [&](Pivot pivot) {
      if (workspace.clauses.is_tracked(pivot.name) || !seen.insert(pivot.name)) return;
      if (workspace.symbols.is_role(pivot.name)) return kept.roles.push_back(workspace.terms.roles.name(pivot.name));
      kept.classes.push_back(workspace.terms.name(pivot.name));
    });
  }
  return kept;
}

/// A ⊑ B and A ⊑ ∃r.B among kept names, as the input implies them. Those that still follow are not added again.
void restore_hierarchy(Workspace& workspace) {
  Terms& terms = workspace.terms;
  Reasoner& oracle = workspace.oracle();
  const Kept kept = kept_names(workspace);
  std::vector<ClauseId> conclusions;
  const auto add = [&](Concept sub, Concept super) {
    const Clause clause{terms.either(negate(sub), super)};
    if (!workspace.refuter.entails(clause, Effort::Quick)) {
      conclusions.push_back(workspace.derivation.add(clause, Rule::Completion));
    }
  };
  for (const Concept sub : kept.classes) {
    const Reasoner::Superclasses above = oracle.superclasses(sub);
    if (above.is_unsatisfiable) add(sub, Concept::Bottom);
    for (const Symbol name : above.names) {
      if (!workspace.clauses.is_tracked(name) && terms.name(name) != sub) add(sub, terms.name(name));
    }
    if (above.is_unsatisfiable || kept.classes.size() > most_linked_classes) continue;
    for (const Symbol name : oracle.reached_from(sub)) {
      if (workspace.clauses.is_tracked(name)) continue;
      for (const Role role : kept.roles) {
        if (const Concept link = terms.some(role, terms.name(name)); oracle.implies(sub, link) == Answer::Yes) {
          add(sub, link);
        }
      }
    }
  }
  if (!conclusions.empty()) {
    conclude(workspace, {.rule = Rule::Completion, .names = {}, .start = workspace.checkpoint()},
             std::move(conclusions));
  }
}

}  // namespace

void approximate(Campaign& campaign, std::span<const Symbol> names, unsigned depth) {
  Workspace& workspace = campaign.workspace;
  const std::vector<Symbol> left = campaign.remaining(names);
  if (left.empty()) return;
  complete_abox(workspace, left, depth);
  campaign.method = approximating_method(depth);
  run_rounds(campaign, left);
  drop_names(workspace, left);
  restore_hierarchy(workspace);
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
              .start = workspace.checkpoint()};
    for (const ClauseId id : premises) workspace.clauses.remove(id);
    for (const ClauseId id : step.ends) {
      if (!workspace.derivation.clause(id).is_tautology()) workspace.clauses.add(id);
    }
    workspace.record(std::move(step));
  }
}

}  // namespace elide
