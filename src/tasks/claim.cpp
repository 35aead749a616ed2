#include "src/tasks/claim.hpp"

namespace elide {

FirstOrderClaim first_order_claim(const Ontology& ontology, std::span<const Axiom> goals,
                                  std::span<const Symbol> helpers) {
  const Expressions& expressions = ontology.expressions;
  FirstOrderClaim claim;
  IdSet<Symbol> predicates;
  for (const Symbol helper : helpers) {
    const EntityKind kind = expressions.symbols.kind(helper);
    if (kind == EntityKind::NamedIndividual || kind == EntityKind::AnonymousIndividual) {
      claim.unknowns.push_back(helper);
    } else {
      predicates.insert(helper);
    }
  }
  IdSet<Expr> stated;
  for (const Axiom& axiom : ontology.axioms) stated.insert(axiom.expr);
  for (const Axiom& goal : goals) {
    if (is_logical_axiom(expressions.construct(goal.expr)) && stated.insert(goal.expr))
      claim.goals.push_back(goal.expr);
  }
  claim.left_out = std::erase_if(claim.goals, [&](Expr goal) { return expressions.mentions(goal, predicates); });
  return claim;
}

}  // namespace elide
