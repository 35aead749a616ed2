/// In a conclusion an anonymous individual means "something". So the goals that share some are one claim.
#pragma once

#include "calculus/logic/expressions.hpp"

namespace elide {

struct RolledUp {
  std::vector<std::size_t> places;  ///< Among the goals.
  Expr claim;                       ///< ⊤ ⊑ ∃∇.C, with no anonymous individual.
};

/// One for each group of goals that are positive assertions, and in which the edges between anonymous individuals form
/// a tree. OWL 2 DL allows no other shape.
std::vector<RolledUp> roll_up(Expressions& expressions, std::span<const Expr> goals);

}  // namespace elide
