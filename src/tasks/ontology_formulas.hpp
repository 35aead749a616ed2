/// An ontology as a first-order problem, by the standard translation.
#pragma once

#include "calculus/logic/ontology.hpp"
#include "grammar/formulas/problem.hpp"

namespace elide::fo {

struct OntologyProblem {
  Problem problem;                     ///< Its list to forget has the names that some logical axiom holds.
  std::map<Symbol, std::string> iris;  ///< Of those predicates.
};

OntologyProblem forgetting_problem(const Ontology& ontology, std::span<const Symbol> names, Warnings& warnings);

/// For a condition of the observation without the names. The ontology is first cut down to the module of all other
/// names and of those of the observation. An anonymous individual of the observation is "some element".
OntologyProblem condition_problem(Ontology& ontology, std::span<const Axiom> observation, bool is_sufficient,
                                  std::span<const Symbol> names, Warnings& warnings);

}  // namespace elide::fo
