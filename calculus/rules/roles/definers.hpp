/// Definers (Zhao and Schmidt, IJCAR 2018): a new class name stands for a subexpression that is in the way.
///
///         N[C]
///     ──────────────    X is new
///      N[X]   ¬X ⊔ C
///
/// Exact up to X, because terms are monotone in their parts. X is forgotten in turn once the role has gone.
#pragma once

#include <map>

#include "calculus/state/workspace.hpp"

namespace elide {

/// One definer for each term, however often it occurs.
class Definers {
 public:
  explicit Definers(Workspace& workspace) : workspace_(workspace) {}

  /// The definer of a part of the clause `parent`. If it is new, its clause ¬X ⊔ C is appended to `out`.
  Concept name_for(Concept term, ClauseId parent, std::vector<ClauseId>& out);

  [[nodiscard]] const std::vector<Symbol>& symbols() const { return symbols_; }

 private:
  Workspace& workspace_;
  std::map<Concept, Concept> known_;
  std::vector<Symbol> symbols_;
};

}  // namespace elide
