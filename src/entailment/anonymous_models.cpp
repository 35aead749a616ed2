#include "src/entailment/anonymous_models.hpp"

#include "src/entailment/axiom_reasoner.hpp"

namespace elide {
namespace {

Expr with_empty_nominals(Expressions& expressions, Expr expr) {
  const Construct construct = expressions.construct(expr);
  if (construct == Construct::ObjectOneOf || construct == Construct::ObjectHasValue) {
    return expressions.entity(Symbols::nothing);
  }
  if (is_leaf(construct)) return expr;
  const auto in_child = [&](Expr child) { return with_empty_nominals(expressions, child); };
  return expressions.make(construct, mapped(expressions.children(expr), in_child));
}

}  // namespace

AnonymousModels::AnonymousModels(Ontology& ontology, WorkMeter& meter, const Tuning& tuning)
    : ontology_(ontology), meter_(meter), tuning_(tuning) {}

AnonymousModels::~AnonymousModels() = default;

Answer AnonymousModels::has(Expr expression) {
  Expressions& expressions = ontology_.expressions;
  if (!reasoner_) {
    std::vector<Expr> axioms = logical_axioms(expressions, ontology_.axioms);
    // The list of constructs ends with keys, assertions and rules.
    std::erase_if(axioms, [&](Expr axiom) { return expressions.construct(axiom) >= Construct::HasKey; });
    for (Expr& axiom : axioms) axiom = with_empty_nominals(expressions, axiom);
    const std::int64_t budget =
        tuning_.side_condition_work + tuning_.side_condition_work_per_clause * std::ssize(axioms);
    reasoner_ = std::make_unique<AxiomReasoner>(expressions, axioms, meter_, tuning_, budget);
  }
  const Expr sub = with_empty_nominals(expressions, expression);
  return opposite(
      reasoner_->entails(expressions.make(Construct::SubClassOf, {sub, expressions.entity(Symbols::nothing)})));
}

}  // namespace elide
