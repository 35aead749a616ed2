/// Drops the operands that their neighbours make needless, at any depth: with B ⊑ C in the clause set, ∃r.(B ⊓ C)
/// becomes ∃r.B, and ∃r.(B ⊓ ¬C) becomes ⊥.
///
/// Unfolding a hierarchy repeats every ancestor many times, so this is what keeps results small.
#pragma once

#include <unordered_map>

#include "calculus/state/workspace.hpp"

namespace elide {

/// It remembers what it proved, so no clause may leave the set while it lives.
class Pruner {
 public:
  explicit Pruner(Workspace& workspace) : workspace_(workspace) {}

  /// A body that is equivalent to `body` under the clause set, which must not hold the clause itself. `is_open` says
  /// that a quick proof of the clause has just failed. Outside EL the proofs are dear, so the longer nothing is
  /// dropped, the more clauses are passed over.
  Concept prune_clause(Concept body, bool is_open);

 private:
  Concept prune_disjuncts(Concept body);
  Concept prune(Concept term);
  Concept drop_conjuncts(Concept conjunction);

  Workspace& workspace_;
  std::unordered_map<Concept, Concept> memo_;
  Concept satisfiable_ = none<Concept>;
  std::size_t misses_ = 0;
  std::size_t passes_ = 0;  ///< That are left before the next attempt.
};

}  // namespace elide
