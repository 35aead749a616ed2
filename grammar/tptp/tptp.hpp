/// First-order formulas in the TPTP syntax, by the standard translation.
///
/// Datatypes, facets and built-ins become predicates with no axioms, and literals constants. So what a prover proves
/// holds in OWL, but a countermodel may be spurious where there is data. Only then are the elements told from the
/// values, by the predicate `thing`. Keys and rules apply to what is `named`.
#pragma once

#include "grammar/text/writing.hpp"

namespace elide {

void write_tptp(const Writing& writing);

/// The axioms, and the conjecture that all the goals hold for some choice of the individuals in `unknowns`.
void write_tptp_claim(const Writing& writing, std::span<const Expr> goals, std::span<const Symbol> unknowns);

}  // namespace elide
