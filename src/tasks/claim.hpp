/// That some goals follow from an ontology, as a claim for a first-order prover.
#pragma once

#include "calculus/logic/ontology.hpp"

namespace elide {

struct FirstOrderClaim {
  std::vector<Expr> goals;       ///< The logical ones that the ontology does not state.
  std::vector<Symbol> unknowns;  ///< The goals must hold for some choice of these individuals.
  std::size_t left_out = 0;      ///< Goals with a helper class or role, over which first-order logic cannot quantify.
};

/// `helpers` are the names of the goals that the ontology lacks.
FirstOrderClaim first_order_claim(const Ontology& ontology, std::span<const Axiom> goals,
                                  std::span<const Symbol> helpers);

}  // namespace elide
