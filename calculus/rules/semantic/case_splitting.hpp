/// Case splitting (Zhao and Schmidt, ISWC 2015, Fig. 4): a disjunction about one individual is a choice of cases.
///
///          N    ¬{a} ⊔ C₁ ⊔ … ⊔ Cₙ
///     ───────────────────────────────────
///      N, ¬{a} ⊔ C₁  |  …  |  N, ¬{a} ⊔ Cₙ
///
/// A clause with a global disjunct splits in the same way. The name is eliminated in each case, and the cases are
/// joined again, which the paper leaves open: the clauses common to all stay, and the rest Nᵢ become one clause
/// ∀∇.N₁ ⊔ … ⊔ ∀∇.Nₙ, or one clause about a where that is enough. Exact.
#pragma once

#include <optional>

#include "calculus/state/workspace.hpp"

namespace elide {

/// The cases of a clause; the disjuncts without the name make one case together. Empty if it does not split.
std::vector<Concept> split_cases(Terms& terms, Concept body, Symbol name);

/// A term that holds everywhere exactly if, for some case, all its clauses do.
Concept join_cases(Terms& terms, std::vector<std::vector<Concept>> cases);

/// The conclusions of eliminating a class name from its clauses by cases, if every case can be finished.
std::optional<std::vector<ClauseId>> eliminate_by_cases(Workspace& workspace, std::span<const ClauseId> premises,
                                                        Symbol name, Size allowance);

}  // namespace elide
