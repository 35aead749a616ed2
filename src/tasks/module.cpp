#include "src/tasks/module.hpp"

#include "src/frontend/dl_safe.hpp"

namespace elide {

void reduce_to_module(Ontology& ontology, std::span<const Symbol> signature, ModuleKind kind) {
  const Expressions& expressions = ontology.expressions;
  const Symbols& symbols = expressions.symbols;
  std::vector<Expr> logical;
  for (const Axiom& axiom : ontology.axioms) {
    if (is_logical_axiom(expressions.construct(axiom.expr))) logical.push_back(axiom.expr);
  }
  const std::vector<Expr> module = module_of(expressions, std::move(logical), signature, kind);
  const IdSet<Expr> needed(module);
  IdSet<Symbol> kept(symbols_in(expressions, module));
  for (const Symbol name : signature) kept.insert(name);

  IdSet<Text> dropped;
  const std::vector<Symbol> all = ontology.signature();
  if (has_rule(expressions, module) && named_individuals(expressions, module).empty()) {
    // Then the individuals are only declared. The rules need one of them to apply to.
    const auto is_individual = [&](Symbol name) { return symbols.kind(name) == EntityKind::NamedIndividual; };
    if (const auto first = std::ranges::find_if(all, is_individual); first != all.end()) kept.insert(*first);
  }
  for (const Symbol name : all) {
    if (symbols.kind(name) == EntityKind::AnnotationProperty) kept.insert(name);
    if (!kept.contains(name) && symbols.kind(name) != EntityKind::AnonymousIndividual) {
      dropped.insert(symbols.iri_text(name));
    }
  }
  for (const Symbol name : all) {
    if (kept.contains(name)) dropped.erase(symbols.iri_text(name));
  }
  std::erase_if(ontology.axioms, [&](const Axiom& axiom) {
    const Construct construct = expressions.construct(axiom.expr);
    const std::span<const Expr> parts = expressions.arguments(axiom.expr);
    if (construct == Construct::Declaration) return !kept.contains(expressions.symbol(parts[0]));
    if (construct == Construct::AnnotationAssertion) return dropped.contains(expressions.text_id(parts[1]));
    return is_logical_axiom(construct) && !needed.contains(axiom.expr);
  });
}

}  // namespace elide
