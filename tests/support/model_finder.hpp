/// Finds finite countermodels, by grounding OWL structure on a small domain and solving the clauses.
///
/// It follows the tables of the OWL 2 Direct Semantics, and uses no term, clause, rule or reasoner of the calculus.
/// Keys and SWRL rules apply to the elements that a named individual of either ontology denotes. An anonymous
/// individual is a constant to which they do not apply. There are no data values.
///
/// The search is exhaustive on up to four elements. On more it has a budget, since counting makes pigeonhole problems.
/// A countermodel refutes an entailment; finding none does not prove it.
#pragma once

#include <optional>
#include <string>

#include "calculus/logic/ontology.hpp"

namespace elide::test {

struct FiniteModel {
  unsigned size;
  std::string text;  ///< The value of each name that has one, over the elements 0, 1 and so on.
};

/// A smallest model of `premises` in which an axiom of `goals` is false, if there is one of at most `largest` elements.
std::optional<FiniteModel> find_countermodel(const Ontology& premises, const Ontology& goals, unsigned largest);

/// A countermodel of `result` for goals that have none in `input`. The input is searched on larger domains, since a
/// deductive step keeps the consequences but not the size of the models.
std::optional<FiniteModel> find_lost_consequence(const Ontology& input, const Ontology& result, const Ontology& goals);

}  // namespace elide::test
