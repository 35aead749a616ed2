/// Models of an ontology that have no individual. Such a model can be put beside any other, which forgetting a role
/// relies on (calculus/rules/deductive/role_abstraction.hpp).
///
/// They are the models of what is left when each nominal is empty, and the assertions, keys and SWRL rules are gone.
#pragma once

#include <memory>

#include "calculus/logic/ontology.hpp"
#include "calculus/reasoner/answer.hpp"
#include "calculus/state/budget.hpp"
#include "calculus/state/tuning.hpp"

namespace elide {

class AxiomReasoner;

class AnonymousModels {
 public:
  /// The ontology is read at the first question.
  AnonymousModels(Ontology& ontology, WorkMeter& meter, const Tuning& tuning);
  AnonymousModels(const AnonymousModels&) = delete;
  AnonymousModels& operator=(const AnonymousModels&) = delete;
  ~AnonymousModels();

  /// Yes if one has an element in the class expression, and no if no model at all has.
  Answer has(Expr expression);

 private:
  std::unique_ptr<AxiomReasoner> reasoner_for(std::span<const Expr> axioms);

  Ontology& ontology_;
  WorkMeter& meter_;
  const Tuning& tuning_;
  std::unique_ptr<AxiomReasoner> anonymous_;
  std::unique_ptr<AxiomReasoner> whole_;
};

}  // namespace elide
