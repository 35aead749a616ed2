#include "src/driver/trimming.hpp"

#include "src/frontend/assembly.hpp"
#include "src/frontend/translator.hpp"
#include "src/reasoning/locality.hpp"

namespace elide {

std::vector<Symbol> trim_to_module(Ontology& ontology, std::span<const Symbol> names) {
  const Expressions& expressions = ontology.expressions;
  const IdSet<Symbol> doomed(names);
  std::vector<Expr> logical;
  for (const Axiom& axiom : ontology.axioms) {
    if (is_logical_axiom(expressions.construct(axiom.expr))) logical.push_back(axiom.expr);
  }
  std::vector<Symbol> kept = symbols_in(expressions, logical);
  std::vector<Symbol> gone;
  std::ranges::copy_if(kept, std::back_inserter(gone), [&](Symbol name) { return doomed.contains(name); });
  std::erase_if(kept, [&](Symbol name) { return doomed.contains(name); });
  const std::vector<Expr> module = module_of(expressions, std::move(logical), kept);

  const IdSet<Symbol> held(symbols_in(expressions, module));
  std::erase_if(gone, [&](Symbol name) { return held.contains(name); });
  const IdSet<Expr> needed(module);
  std::vector<Axiom> axioms = ontology.axioms;
  std::erase_if(axioms, [&](const Axiom& axiom) {
    return is_logical_axiom(expressions.construct(axiom.expr)) && !needed.contains(axiom.expr) &&
           expressions.mentions(axiom.expr, doomed);
  });
  replace_axioms(ontology, std::move(axioms));
  return gone;
}

std::vector<Axiom> drop_axioms_without_clauses(Ontology& ontology, std::span<const Symbol> names, bool allows_unions) {
  const IdSet<Symbol> doomed(names);
  Expressions& expressions = ontology.expressions;
  Terms terms;
  Translator translator(expressions, terms);
  translator.allows_unions = allows_unions;
  std::vector<Axiom> dropped;
  std::erase_if(ontology.axioms, [&](const Axiom& axiom) {
    const bool goes = is_logical_axiom(expressions.construct(axiom.expr)) && expressions.mentions(axiom.expr, doomed) &&
                      !translator.translate(axiom.expr, doomed).complete;
    if (goes) dropped.push_back(axiom);
    return goes;
  });
  return dropped;
}

std::size_t drop_axioms_with(Ontology& ontology, std::span<const Symbol> names) {
  const IdSet<Symbol> doomed(names);
  return std::erase_if(ontology.axioms, [&](const Axiom& axiom) {
    return is_logical_axiom(ontology.expressions.construct(axiom.expr)) &&
           ontology.expressions.mentions(axiom.expr, doomed);
  });
}

}  // namespace elide
