/// The predicates to forget from a first-order problem, and their order.
#pragma once

#include "src/cli/arguments.hpp"

namespace elide {

struct PredicateChoice {
  std::vector<Symbol> names;
  std::vector<std::string> missing;  ///< Listed, but not in the problem.
  std::unique_ptr<Heuristic> order;
};

/// From the flags, or else from the statements of the problem.
PredicateChoice choose_predicates(const Arguments& arguments, const fo::Problem& problem);

/// Throws an InputError if a flag asks for what only an ontology has, or for a syntax without first-order formulas.
void check_flags_for_formulas(const Arguments& arguments);

}  // namespace elide
