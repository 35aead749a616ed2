/// Rewrites the clauses of a role name r so that each negative occurrence is a bound on r:
///
///      r ⊑ S        r ⊑ r⁻        E ⊔ ∀r.F
///
/// with r nowhere else in it. The two rewrite rules are surfacing, to get at a ∀r below other universals, and
/// E ⊔ ∀r⁻.F to F ⊔ ∀r.E. Definers take what is left. Positive occurrences need no rewriting, at any depth.
#pragma once

#include "calculus/state/workspace.hpp"

namespace elide {

/// The clause `source` ⊔ ∀r.`target`: each edge starts in `source` or ends in `target`.
struct EdgeCondition {
  Concept source;
  Concept target;

  [[nodiscard]] EdgeCondition reversed() const { return {target, source}; }
};

struct RoleForm {
  Symbol name;
  std::vector<Role> supers{};
  std::vector<EdgeCondition> conditions{};
  std::vector<ClauseId> bounds{};     ///< The clauses behind `supers` and `conditions`.
  std::vector<ClauseId> chains{};     ///< Inclusions with r in a chain, such as transitivity.
  std::vector<ClauseId> unreduced{};  ///< r is under ≤n, ¬Self or disjointness.
  std::vector<ClauseId> targets{};    ///< r is only positive.
  std::vector<ClauseId> free{};
  std::vector<Symbol> definers{};
};

/// If r is symmetric, `supers` and `conditions` hold each bound in both directions.
RoleForm reduce_role(Workspace& workspace, std::span<const ClauseId> premises, Symbol name);

}  // namespace elide
