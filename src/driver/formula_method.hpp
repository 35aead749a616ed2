/// What the rounds, the backtracking and the heuristics need to work on first-order sentences.
#pragma once

#include "calculus/first_order/workspace.hpp"
#include "src/driver/rounds.hpp"

namespace elide::fo {

struct Method {
  bool with_fixpoints = false;
  bool with_witnesses = false;
  bool with_moves = false;
  bool has_last_resort = true;  ///< The last round multiplies out, splits, resolves and proves.
};

using Elimination = BasicElimination<Workspace, Method>;

/// Removes the predicate as one step, or leaves no mark and says why not.
std::optional<Obstacle> eliminate(Workspace& workspace, const Method& method, Symbol name, AttemptLimits limits);

/// Each sentence counts as a clause.
class SentenceStatistics final : public ClauseStatistics {
 public:
  SentenceStatistics(const Workspace& workspace, std::span<const Symbol> names)
      : ClauseStatistics(workspace.tuning.min_fill_size), workspace_(workspace), names_(names) {}

  [[nodiscard]] Candidate candidate(Symbol name, std::size_t position) const override {
    return {name, position, false, workspace_.clauses.polarity(name), workspace_.clauses.size(name)};
  }

  std::vector<ClauseId> clauses_with(Pivot pivot) override;
  [[nodiscard]] std::vector<Symbol> positive_names(ClauseId id) const override;
  std::vector<Symbol> neighbours(Symbol name) override;

 private:
  const Workspace& workspace_;
  IdSet<Symbol> names_;
};

inline SentenceStatistics statistics_of(const Workspace& workspace) { return {workspace, {}}; }

}  // namespace elide::fo
