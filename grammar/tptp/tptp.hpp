/// First-order formulas in the TPTP syntax, by the standard translation.
///
/// Datatypes, facets and built-ins become predicates with no axioms, and literals constants. So what a prover proves
/// holds in OWL, but a countermodel may be spurious where there is data. Only then are the elements told from the
/// values, by the predicate `thing`. Keys and rules apply to what is `named`.
#pragma once

#include "calculus/logic/theory.hpp"
#include "grammar/text/writing.hpp"

namespace elide {

struct TranslatedOntology {
  fo::Theory theory;
  std::map<Symbol, Symbol> predicates;  ///< For each class and object property of the logical axioms and goals.
};

/// If there are goals, the conjecture is that they all hold for some choice of the individuals in `unknowns`.
TranslatedOntology translate_ontology(const Ontology& ontology, std::optional<std::span<const Expr>> goals,
                                      std::span<const Symbol> unknowns, Warnings& warnings);

void write_tptp(const Writing& writing);

/// The axioms, and the conjecture that all the goals hold for some choice of the individuals in `unknowns`.
void write_tptp_claim(const Writing& writing, std::span<const Expr> goals, std::span<const Symbol> unknowns);

}  // namespace elide
