/// A batch of questions: to the embedded reasoner first, and what that leaves unknown to Konclude if it is wanted.
#pragma once

#include "src/reasoning/prover.hpp"
#include "src/reasoning/reasoning_options.hpp"

namespace elide {

/// Holds what one set of axioms has been found to imply, for any number of batches.
class Entailment {
 public:
  Entailment(Expressions& expressions, std::vector<Expr> axioms, const ReasoningOptions& options);

  /// After a stop, what is not stated is unknown.
  std::vector<Answer> ask(std::span<const Expr> goals);
  Answer is_consistent();
  Reasoner::Superclasses superclasses(Symbol name);

  [[nodiscard]] bool states(Expr axiom) const { return prover_.states(axiom); }
  [[nodiscard]] const std::vector<Expr>& axioms() const { return axioms_; }
  [[nodiscard]] std::optional<StopReason> stopped() const { return stopped_; }

 private:
  template <class Work>
  void unless_stopped(Work work);

  Expressions& expressions_;
  std::vector<Expr> axioms_;
  ReasonerId reasoner_;
  Interrupt interrupt_;
  Prover prover_;
  std::optional<StopReason> stopped_;
};

}  // namespace elide
