/// A minimal set of axioms that a consequence follows from, by halving (Junker, QuickXplain, AAAI 2004).
#pragma once

#include "src/entailment/modular_reasoner.hpp"

namespace elide {

struct Justification {
  std::vector<Expr> axioms;
  bool is_minimal = false;  ///< It was shown that none of them can be left out.
  bool is_enough = true;    ///< False if they are only the hint.
  std::optional<StopReason> stopped{};
};

/// The goal must follow from the premises. `hint` are some of them that are likely to be enough. If the embedded
/// reasoner cannot prove the goal, the axioms are all that can matter to it. If the run is stopped, they are the
/// fewest that were shown to be enough, or else the hint.
Justification justify(Expressions& expressions, ModularReasoner& premises, Expr goal, std::vector<Expr> hint,
                      const ReasoningOptions& options);

}  // namespace elide
