#include "src/driver/trimming.hpp"

#include "src/frontend/translator.hpp"
#include "src/reasoning/locality.hpp"

namespace elide {

std::size_t trim_to_module(Ontology& ontology, std::span<const Symbol> names) {
  const Expressions& expressions = ontology.expressions;
  const IdSet<Symbol> doomed(names);
  std::vector<Expr> logical;
  for (const Axiom& axiom : ontology.axioms) {
    if (is_logical_axiom(expressions.construct(axiom.expr))) logical.push_back(axiom.expr);
  }
  std::vector<Symbol> kept = symbols_in(expressions, logical);
  std::size_t gone = std::erase_if(kept, [&](Symbol name) { return doomed.contains(name); });
  const std::vector<Expr> module = module_of(expressions, std::move(logical), kept);
  const IdSet<Expr> needed(module);

  IdSet<Symbol> held;
  std::erase_if(ontology.axioms, [&](const Axiom& axiom) {
    if (!is_logical_axiom(expressions.construct(axiom.expr)) || !expressions.mentions(axiom.expr, doomed)) return false;
    if (needed.contains(axiom.expr)) {
      expressions.for_each_symbol(axiom.expr,
                                  [&](Symbol name) { gone -= doomed.contains(name) && held.insert(name) ? 1U : 0U; });
      return false;
    }
    return true;
  });
  return gone;
}

std::size_t drop_axioms_without_clauses(Ontology& ontology, std::span<const Symbol> names, bool allows_unions) {
  const IdSet<Symbol> doomed(names);
  Expressions& expressions = ontology.expressions;
  Terms terms;
  Translator translator(expressions, terms);
  translator.allows_unions = allows_unions;
  return std::erase_if(ontology.axioms, [&](const Axiom& axiom) {
    return is_logical_axiom(expressions.construct(axiom.expr)) && expressions.mentions(axiom.expr, doomed) &&
           !translator.translate(axiom.expr, doomed).complete;
  });
}

std::size_t drop_axioms_with(Ontology& ontology, std::span<const Symbol> names) {
  const IdSet<Symbol> doomed(names);
  return std::erase_if(ontology.axioms, [&](const Axiom& axiom) {
    return is_logical_axiom(ontology.expressions.construct(axiom.expr)) &&
           ontology.expressions.mentions(axiom.expr, doomed);
  });
}

}  // namespace elide
