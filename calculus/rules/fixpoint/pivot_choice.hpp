/// Chooses names, and a polarity for each, that the generalised Ackermann lemma applies to together.
///
/// A pivot is ruled out if it stands under ∃ or a cardinality, and two pivots clash if they stand in different operands
/// of one ⊔. To give each of some names a pivot without a clash is to rename clauses to Horn ones, which is 2-SAT. To
/// find the most names for which that can be done is NP-hard, so they are taken greedily, those with few clashes first.
#pragma once

#include "calculus/state/workspace.hpp"

namespace elide {

struct PivotRequest {
  std::vector<Symbol> first;   ///< Class names.
  std::vector<Symbol> others;  ///< They are taken only where that costs none of the first.
  RuleSet rules;               ///< Says whether surfacing and sign switching may be used.
  Size allowance;              ///< By how much the bounds may outgrow the clauses, of one name and of all.
};

/// Where there is a choice, it prefers bounds that are in the workspace's language, then those with few inverse roles,
/// and then small ones.
std::vector<Pivot> choose_pivots(Workspace& workspace, const PivotRequest& request);

}  // namespace elide
