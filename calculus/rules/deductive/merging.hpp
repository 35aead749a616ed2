/// Which roles a ≤n can put on one edge.
///
/// In a model that is unravelled into trees, a neighbour over two roles can be split into two neighbours, one for each.
/// That fails only if both roles are below one that is counted, from either end. So the roles fall into groups, and
/// each edge needs to have the roles of just one group, and those above them.
#pragma once

#include "calculus/state/workspace.hpp"

namespace elide {

class Merging {
 public:
  /// The premises, oldest first, count whether or not they are still in the clause set.
  Merging(Workspace& workspace, std::span<const ClauseId> premises);

  /// One of the clauses that is in force or a premise, or none.
  ClauseId one_in_force(std::span<const FeatureIndex::Use> uses);

  /// The role, and the others that an edge of it may have to have.
  const std::vector<Role>& group(Role role);

  /// A clause that may count an edge of the role at the element where it starts, or none.
  ClauseId clause_that_counts(Role role);
  bool is_counted(Role role) { return clause_that_counts(role) != none<ClauseId>; }

  /// May an edge of `edge` have to be part of a path that counts as `role`?
  bool may_take_part(Role edge, Role role);

  /// Does some axiom ask for a successor or a loop whose edge may be part of a path that counts as the role?
  bool is_generated(Role role);

 private:
  Workspace& workspace_;
  std::span<const ClauseId> premises_;
  std::map<Role, ClauseId> counted_;
  std::map<Role, std::vector<Role>> groups_;
};

}  // namespace elide
