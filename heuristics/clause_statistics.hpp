/// What a heuristic may know about the clauses. "Names" are those that are to go.
#pragma once

#include "calculus/logic/clause_set.hpp"
#include "calculus/logic/symbols.hpp"
#include "heuristics/heuristic.hpp"

namespace elide {

class ClauseStatistics {
 public:
  ClauseStatistics(const Symbols& symbols, const Terms& terms, const Derivation& derivation, ClauseSet& clauses,
                   Size largest)
      : largest_to_read(largest), symbols_(symbols), terms_(terms), derivation_(derivation), clauses_(clauses) {}

  [[nodiscard]] Candidate candidate(Symbol name, std::size_t position) const {
    return {name, position, symbols_.is_role(name), clauses_.polarity(name), clauses_.size(name)};
  }

  std::vector<ClauseId> clauses_with(Pivot pivot);

  /// These two are sorted, and have no repeats.
  [[nodiscard]] std::vector<Symbol> positive_names(ClauseId id) const;
  std::vector<Symbol> neighbours(Symbol name);

  /// An order need not read the clauses of a name if they are larger than this together.
  Size largest_to_read;

 private:
  const Symbols& symbols_;
  const Terms& terms_;
  const Derivation& derivation_;
  ClauseSet& clauses_;
};

}  // namespace elide
