/// Finds a small model of first-order sentences, as MACE does: it grounds them on one element, then on two, and so on,
/// and gives the clauses to a SAT solver. Finding none proves nothing.
#pragma once

#include <optional>

#include "calculus/logic/formulas.hpp"
#include "calculus/state/budget.hpp"

namespace elide::fo {

struct FiniteModel {
  using Tuple = std::vector<std::size_t>;  ///< Of elements, from 0.

  struct Extension {
    std::string name;
    std::size_t arity;
    bool is_function;
    std::vector<Tuple> tuples;  ///< For a function, the value follows the arguments.
  };

  std::size_t size;
  std::vector<Extension> extensions;
};

/// Nothing if the sentences have a fixpoint, a predicate quantifier or a constant with a fixed meaning.
std::optional<FiniteModel> find_small_model(const Formulas& formulas, std::span<const Formula> sentences,
                                            WorkMeter& meter);

}  // namespace elide::fo
