/// Rewrites the clauses of a class name towards the form that the Ackermann rule needs (Zhao and Schmidt, ISWC 2015,
/// section 5): wherever the pivot P occurs, the clause is C ⊔ P.
#pragma once

#include "calculus/state/workspace.hpp"

namespace elide {

/// The lists together say what the premises say, up to new individuals.
struct ReducedForm {
  Pivot pivot;
  std::vector<ClauseId> bounds{};     ///< C ⊔ P, with the name not in C.
  std::vector<ClauseId> cyclic{};     ///< C ⊔ P, with ¬P in C.
  std::vector<ClauseId> unreduced{};  ///< P is where no rule can fetch it.
  std::vector<ClauseId> targets{};    ///< Only ¬P occurs.
  std::vector<ClauseId> free{};       ///< The name does not occur.
  Size inverses = 0;                  ///< How many bounds got an inverse role on the way.
  Size individuals = 0;               ///< How many new individuals it took.
  Size overflow = 0;                  ///< If not 0: rewriting was given up at this size, and the lists are incomplete.

  [[nodiscard]] bool is_reduced() const { return cyclic.empty() && unreduced.empty() && overflow == 0; }

  /// The clauses that keep the form from being reduced.
  [[nodiscard]] std::vector<ClauseId> blockers() const {
    std::vector<ClauseId> ids = unreduced;
    ids.insert(ids.end(), cyclic.begin(), cyclic.end());
    return ids;
  }
};

enum class NewIndividuals : std::uint8_t { Forbidden, Allowed };

/// Gives up when the clauses have grown by much more than `allowance`.
ReducedForm reduce(Workspace& workspace, std::span<const ClauseId> premises, Pivot pivot, NewIndividuals individuals,
                   Size allowance);

}  // namespace elide
