/// All the state of one first-order problem. It has the members by which the driver knows the workspace of an ontology.
#pragma once

#include "calculus/first_order/engine.hpp"
#include "calculus/first_order/sentence_set.hpp"
#include "calculus/state/workspace.hpp"

namespace elide::fo {

struct Step : elide::Step {
  std::vector<ClauseId> premises{};
  std::vector<Move> moves{};
  std::optional<Lambda> witness{};  ///< A value of the predicate with which the conclusions imply the premises.
};

struct Workspace {
  Workspace(Formulas& store, WorkMeter& shared_meter, const Tuning& values, RuleSet allowed)
      : formulas(store), meter(shared_meter), tuning(values), rules(allowed) {}
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;

  Engine engine() { return {formulas, meter, tuning, rules}; }

  [[nodiscard]] Checkpoint checkpoint() const { return {clauses.mark(), steps.size()}; }

  void rewind(Checkpoint to) {
    clauses.undo(to.mark);
    steps.resize(to.steps);
  }

  [[nodiscard]] FormulaList formulas_of(std::span<const ClauseId> ids) const {
    return mapped(ids, [&](ClauseId id) { return derivation.formula(id); });
  }

  /// Replaces the premises of the step by the conjuncts of the conclusion, and records it.
  void conclude(Step step, Formula conclusion);

  /// A few other sentences that share a predicate with the formula: what a proof about it is likely to need. Of a
  /// small set, all the others. `apart_from` is sorted.
  [[nodiscard]] FormulaList context_of(Formula formula, std::span<const ClauseId> apart_from) const;

  Formulas& formulas;
  const Symbols& symbols = formulas.symbols;
  WorkMeter& meter;
  const Tuning& tuning;
  RuleSet rules;
  Budget
      cycle_searches;  ///< What the attempts that fail may spend on proofs and saturations, beyond a small share each.
  std::function<void(const AttemptNote&)> log;
  Derivation derivation;
  SentenceSet clauses{formulas, derivation};
  std::vector<Step> steps;
};

}  // namespace elide::fo
