#include "src/entailment/anonymous_models.hpp"

#include "src/entailment/axiom_reasoner.hpp"

namespace elide {
namespace {

Expr with_empty_nominals(Expressions& expressions, Expr expr) {
  const Construct construct = expressions.construct(expr);
  if (construct == Construct::ObjectOneOf || construct == Construct::ObjectHasValue) {
    // Different operands of a disjointness must stay different.
    return expressions.make(Construct::ObjectIntersectionOf, {expr, expressions.entity(Symbols::nothing)});
  }
  if (is_leaf(construct)) return expr;
  const auto in_child = [&](Expr child) { return with_empty_nominals(expressions, child); };
  return expressions.make(construct, mapped(expressions.children(expr), in_child));
}

}  // namespace

AnonymousModels::AnonymousModels(Ontology& ontology, WorkMeter& meter, const Tuning& tuning)
    : ontology_(ontology), meter_(meter), tuning_(tuning) {}

AnonymousModels::~AnonymousModels() = default;

std::unique_ptr<AxiomReasoner> AnonymousModels::reasoner_for(std::span<const Expr> axioms) {
  const std::int64_t budget = tuning_.side_condition_work + tuning_.side_condition_work_per_clause * std::ssize(axioms);
  return std::make_unique<AxiomReasoner>(ontology_.expressions, axioms, meter_, tuning_, budget);
}

Answer AnonymousModels::has(Expr expression) {
  Expressions& expressions = ontology_.expressions;
  if (!anonymous_) {
    std::vector<Expr> axioms = logical_axioms(expressions, ontology_.axioms);
    whole_ = reasoner_for(axioms);
    // The list of constructs ends with keys, assertions and rules.
    std::erase_if(axioms, [&](Expr axiom) { return expressions.construct(axiom) >= Construct::HasKey; });
    for (Expr& axiom : axioms) axiom = with_empty_nominals(expressions, axiom);
    anonymous_ = reasoner_for(axioms);
  }
  const auto is_empty = [&](AxiomReasoner& reasoner, Expr sub) {
    return reasoner.entails(expressions.make(Construct::SubClassOf, {sub, expressions.entity(Symbols::nothing)}));
  };
  if (is_empty(*anonymous_, with_empty_nominals(expressions, expression)) == Answer::No) return Answer::Yes;
  return is_empty(*whole_, expression) == Answer::Yes ? Answer::No : Answer::Unknown;
}

}  // namespace elide
