/// All the state of one elimination problem. Nothing in the calculus is global, so problems can run side by side.
#pragma once

#include "calculus/logic/symbols.hpp"
#include "calculus/reasoner/refuter.hpp"

namespace elide {

/// A state of a workspace that it can be rewound to.
struct Checkpoint {
  ClauseSet::Mark mark{};
  std::size_t steps = 0;
};

/// One committed change to the clause set.
struct Step {
  Rule rule;
  std::vector<Symbol> names;      ///< The names that it removed; none for a clean-up.
  bool sign_switched = false;     ///< The pivot was the negation of the name.
  Concept value = none<Concept>;  ///< What was put for the name, if it was one class expression.
  std::vector<ClauseId> ends{};   ///< The last line of each conclusion: a clause that was added, or a ⊤.
  Checkpoint start{};             ///< The state before the work on its name began.
};

struct Workspace {
  Workspace(Symbols& names, RuleSet allowed, Interrupt::Check check = {})
      : symbols(names), rules(allowed), interrupt(std::move(check)) {}
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace() = default;

  [[nodiscard]] Checkpoint checkpoint() const { return {clauses.mark(), steps.size()}; }

  void rewind(Checkpoint to) {
    clauses.undo(to.mark);
    steps.resize(to.steps);
  }

  [[nodiscard]] Size size_of(std::span<const ClauseId> ids) const {
    Size total = 0;
    for (const ClauseId id : ids) total += size(terms, derivation.clause(id));
    return total;
  }

  Symbols& symbols;
  RuleSet rules;
  Interrupt interrupt;
  Terms terms;
  Derivation derivation;
  ClauseSet clauses{terms, derivation};
  RoleHierarchy hierarchy{terms, derivation, clauses};
  Refuter refuter{terms, derivation, clauses, hierarchy, interrupt};
  IdSet<Concept> irreducible;  ///< Terms in which the simplifier has found nothing to drop.
  std::vector<Step> steps;
};

/// Undoes everything done in its lifetime unless it is committed, also when an interrupt unwinds the stack.
class Transaction {
 public:
  explicit Transaction(Workspace& workspace) : workspace_(workspace), start_(workspace.checkpoint()) {}
  Transaction(const Transaction&) = delete;
  Transaction& operator=(const Transaction&) = delete;
  ~Transaction() {
    if (!committed_) workspace_.rewind(start_);
  }

  void commit() { committed_ = true; }
  [[nodiscard]] Checkpoint start() const { return start_; }

 private:
  Workspace& workspace_;
  Checkpoint start_;
  bool committed_ = false;
};

}  // namespace elide
