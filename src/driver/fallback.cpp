#include "src/driver/fallback.hpp"

namespace elide {
namespace {

bool may_go_by(const Fallback& fallback, const Obstacle& obstacle, const Language& language) {
  switch (obstacle.cause) {
    case Cause::NoRule:
      return true;
    case Cause::Cycle:
    case Cause::TooCostly:
    case Cause::TooLarge:
      // What is endless or large in ALC need not be so in EL.
      return fallback.language.booleans;
    case Cause::OutsideLogic:
      return language != fallback.language ||
             (obstacle.reason != Reason::NeedsBooleans && obstacle.reason != Reason::NeedsInverses);
    default:
      return false;
  }
}

/// Each name that goes may free others, so the two methods take turns at the names whose clauses have changed.
void take_turns(Elimination& elimination, const Fallback& fallback, std::span<const Symbol> names) {
  Workspace& workspace = elimination.workspace;
  const Method first_method = elimination.method;
  IdVector<Symbol, std::uint64_t> refused_with;  // The fingerprint of the clauses on which the fallback has failed.
  const auto untried = [&] {
    return filtered(elimination.remaining(names),
                    [&](Symbol name) { return refused_with.grow(name) != workspace.clauses.fingerprint(name); });
  };
  for (;;) {
    const std::vector<Symbol> refused = filtered(untried(), [&](Symbol name) {
      return may_go_by(fallback, elimination.obstacles.grow(name), workspace.language);
    });
    const std::size_t steps = workspace.steps.size();
    const Language language = std::exchange(workspace.language, fallback.language);
    const RuleSet rules = std::exchange(workspace.rules, fallback.rules);
    elimination.method = fallback.method;
    run_rounds(elimination, refused);
    elimination.method = first_method;
    if (workspace.steps.size() == steps) {
      workspace.language = language;
      workspace.rules = rules;
      return;
    }
    for (const Symbol name : refused) refused_with.grow(name) = workspace.clauses.fingerprint(name);
    run_rounds(elimination, untried());
  }
}

}  // namespace

void fall_back(Elimination& elimination, const Fallback& fallback, std::span<const Symbol> names) {
  take_turns(elimination, fallback, names);
  // Beside nominals, the edges of a role can tell an individual something from anywhere, which only ∇ can say without
  // the role. It reaches every successor and so stops the deductive rules. Hence it comes last, and for roles alone.
  Fallback wider = fallback;
  if (!fallback.input_has_nominals || std::exchange(wider.language.universal_role, true)) return;
  take_turns(elimination, wider,
             filtered(names, [&](Symbol name) { return elimination.workspace.symbols.is_role(name); }));
}

}  // namespace elide
