/// A method is a list of tactics that are tried on a name, in turn, until one removes it.
#pragma once

#include <optional>

#include "calculus/rules/semantic/instantiation.hpp"
#include "calculus/rules/semantic/reduced_form.hpp"
#include "calculus/state/obstacle.hpp"

namespace elide {

struct AttemptLimits {
  Size allowance = 0;          ///< How much the clause set may grow.
  bool last_resort = false;    ///< May it bring in new individuals and split cases?
  bool second_choice = false;  ///< For backtracking: take the way that looks second best.
};

struct Method;
struct Attempt;

/// True if the name is gone. What a tactic that fails has done to the clauses stays for the next one.
using Tactic = bool (*)(Attempt&);

/// One attempt on one name. It is shared by the tactics, which leave in it what they have found.
struct Attempt {
  Workspace& workspace;
  const Method& method;
  Symbol name;
  AttemptLimits limits;
  std::vector<ClauseId> premises;    ///< The clauses with the name.
  std::vector<ReducedForm> forms{};  ///< For each pivot of a class name, once a tactic has needed them.
  std::optional<Obstacle> obstacle{};
  std::vector<Tactic> rewritings{};  ///< The tactics that have had their one turn at changing the premises.
  bool has_tried_deduction = false;

  /// Keeps the most hopeful obstacle: the smallest step that is too large, or else the first one. A deductive rule
  /// knows better than an exact one why a name stays, and resets the obstacle first.
  void note(Obstacle found);

  /// Replaces `removed` by the conclusions, as a step.
  bool replace(std::span<const ClauseId> removed, Step step, std::vector<ClauseId> conclusions);

  /// For a tactic that only changes the premises. False if it has had its turn.
  bool takes_its_turn(Tactic tactic);

  /// Tries all tactics again, now that the premises have changed.
  bool start_again();

  /// Puts the lines in the place of the premises, as a step of the rule, and starts again.
  bool rewrite(Rule rule, std::vector<ClauseId> lines);

  /// Is there a step that a later round may afford? Then costly searches are not yet worth their time.
  [[nodiscard]] bool can_wait() const { return !limits.last_resort && obstacle && obstacle->cause == Cause::TooLarge; }

  /// A large ontology can have a thousand cycles, and most searches for a way round find nothing. So the thorough ones
  /// share a budget, which a success refills in part. Once it is spent, only the quick ones are made. A cycle that is
  /// made by role chains has no clause that could be found redundant, and no unrolling that closes.
  [[nodiscard]] bool may_search() const {
    if (obstacle && obstacle->reason == Reason::EndlessPaths) return false;
    return workspace.cycle_searches.left() > (limits.last_resort ? 0 : workspace.cycle_searches_held_back);
  }

  /// Runs such a search, which says whether it has succeeded.
  bool search(const std::function<bool()>& thorough_search) const;

  /// Notes the growth as an obstacle if it exceeds the allowance.
  bool can_afford(Size growth);
};

struct Method {
  std::span<const Tactic> for_classes;
  std::span<const Tactic> for_roles;
  unsigned depth = 0;           ///< At which an approximation cuts cycles.
  bool has_last_resort = true;  ///< Otherwise the last round differs only in its thorough searches.
};

/// Completes the note and hands it to the log, if there is one.
template <class Space>
void log_attempt(const Space& workspace, AttemptNote note, const std::optional<Obstacle>& obstacle) {
  if (!workspace.log) return;
  const auto& steps = workspace.steps;
  if (workspace.clauses.holds(note.name)) {
    note.obstacle = obstacle;
  } else {
    const auto own =
        std::find_if(steps.rbegin(), steps.rend(), [&](const Step& step) { return has(step.names, note.name); });
    note.rule = own == steps.rend() ? Rule::Subsumption : own->rule;
  }
  workspace.log(note);
}

/// Tries the tactics of the method in turn.
bool try_tactics(Attempt& attempt);

/// Removes the name as one transaction, or leaves no mark and says why not.
std::optional<Obstacle> eliminate(Workspace& workspace, const Method& method, Symbol name, AttemptLimits limits);

}  // namespace elide
