/// Whether a few linear inequalities have a solution in the natural numbers: the simplex method on exact fractions,
/// with Bland's rule, and branching on a variable that is not whole.
#pragma once

#include <vector>

#include "calculus/reasoner/answer.hpp"
#include "calculus/state/budget.hpp"

namespace elide {

/// A bound on the sum of some variables.
struct Inequality {
  std::vector<std::size_t> variables;
  bool is_upper;
  std::int64_t bound;
};

struct IntegerSolution {
  Answer exists;
  std::vector<std::size_t> support{};  ///< The variables that are not 0.
};

/// The answer is unknown after so many branches.
IntegerSolution solve_in_naturals(std::size_t variables, std::vector<Inequality> inequalities, std::size_t branches,
                                  WorkMeter& meter);

}  // namespace elide
