/// What a heuristic may know about the clauses. "Names" are those that are to go.
#pragma once

#include "calculus/logic/clause_set.hpp"
#include "calculus/logic/symbols.hpp"
#include "heuristics/heuristic.hpp"

namespace elide {

class ClauseStatistics {
 public:
  explicit ClauseStatistics(Size largest) : largest_to_read(largest) {}
  ClauseStatistics(const ClauseStatistics&) = delete;
  ClauseStatistics& operator=(const ClauseStatistics&) = delete;
  virtual ~ClauseStatistics() = default;

  [[nodiscard]] virtual Candidate candidate(Symbol name, std::size_t position) const = 0;

  virtual std::vector<ClauseId> clauses_with(Pivot pivot) = 0;

  /// These two are sorted, and have no repeats.
  [[nodiscard]] virtual std::vector<Symbol> positive_names(ClauseId id) const = 0;
  virtual std::vector<Symbol> neighbours(Symbol name) = 0;

  /// An order need not read the clauses of a name if they are larger than this together.
  Size largest_to_read;
};

/// Those of the clauses of an ontology.
class OntologyStatistics final : public ClauseStatistics {
 public:
  OntologyStatistics(const Symbols& symbols, const Terms& terms, const Derivation& derivation, ClauseSet& clauses,
                     Size largest)
      : ClauseStatistics(largest), symbols_(symbols), terms_(terms), derivation_(derivation), clauses_(clauses) {}

  [[nodiscard]] Candidate candidate(Symbol name, std::size_t position) const override {
    return {name, position, symbols_.is_role(name), clauses_.polarity(name), clauses_.size(name)};
  }

  std::vector<ClauseId> clauses_with(Pivot pivot) override;
  [[nodiscard]] std::vector<Symbol> positive_names(ClauseId id) const override;
  std::vector<Symbol> neighbours(Symbol name) override;

 private:
  const Symbols& symbols_;
  const Terms& terms_;
  const Derivation& derivation_;
  ClauseSet& clauses_;
};

}  // namespace elide
