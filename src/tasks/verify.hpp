/// Checks a result against its original with the reasoner alone. No elimination rule, simplifier or driver takes part.
#pragma once

#include "calculus/logic/ontology.hpp"
#include "calculus/reasoner/answer.hpp"
#include "src/reasoning/reasoning_options.hpp"

namespace elide {

struct Verification {
  // Faults.
  std::vector<Axiom> not_entailed;
  std::vector<Expr> lost;  ///< Inclusions between kept classes.
  std::vector<Symbol> still_there;

  // What could not be checked.
  std::vector<Axiom> undecided;
  std::vector<Axiom> with_helpers;  ///< They have a name that the original lacks.
  std::vector<Symbol> unplaced;     ///< Kept classes whose superclasses are not all known.
  std::optional<StopReason> stopped;

  std::size_t axioms = 0;
  std::size_t classes = 0;

  [[nodiscard]] Answer passes() const;
};

/// Both have their expressions in the store of `host`. If the names that were to go are given, all other classes of
/// the original count as kept; otherwise those that the result has.
Verification verify(Ontology& host, const Contents& original, const Contents& result,
                    const std::optional<std::vector<Symbol>>& forgotten, const ReasoningOptions& options);

/// The names of the result that the original lacks.
std::vector<Symbol> new_names(const Ontology& host, const Contents& original, const Contents& result);

}  // namespace elide
