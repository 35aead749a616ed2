/// How a deductive rule has reached its conclusions. It is kept only for a derivation, and steers nothing.
#pragma once

#include <vector>

#include "calculus/logic/rule.hpp"
#include "calculus/logic/terms.hpp"

namespace elide {

/// It may hold definers, and never enters the clause set. No term is made for it during the run: that would change the
/// ids of later terms, and so perhaps the result.
struct WorkingLine {
  std::vector<Concept> disjuncts;  ///< Of a clause, or of the bound of `definer`.
  Rule rule;
  std::vector<ClauseId> premises{};
  std::vector<std::size_t> parents{};  ///< The places of earlier lines.
  Concept definer = none<Concept>;
  ClauseId conclusion = none<ClauseId>;  ///< What the clause becomes when the bounds are put for its definers.
};

struct Working {
  std::vector<WorkingLine> lines{};
  std::size_t omitted = 0;  ///< Clauses of a saturation that was too long to be listed.
};

}  // namespace elide
