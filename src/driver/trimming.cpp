#include "src/driver/trimming.hpp"

#include "src/frontend/translator.hpp"
#include "src/reasoning/locality.hpp"

namespace elide {
namespace {

bool has_inverse(const Expressions& expressions, Expr expr) {
  using enum Construct;
  return has(std::array{ObjectInverseOf, InverseObjectProperties, SymmetricObjectProperty,
                        InverseFunctionalObjectProperty},
             expressions.construct(expr)) ||
         std::ranges::any_of(expressions.arguments(expr), [&](Expr part) { return has_inverse(expressions, part); });
}

}  // namespace

Trimming trim_to_module(Ontology& ontology, std::span<const Symbol> names) {
  const Expressions& expressions = ontology.expressions;
  const IdSet<Symbol> doomed(names);
  std::vector<Expr> logical;
  for (const Axiom& axiom : ontology.axioms) {
    if (is_logical_axiom(expressions.construct(axiom.expr))) logical.push_back(axiom.expr);
  }
  std::vector<Symbol> kept = symbols_in(expressions, logical);
  const std::size_t used = std::erase_if(kept, [&](Symbol name) { return doomed.contains(name); });
  const std::vector<Expr> module = module_of(expressions, std::move(logical), kept);
  const IdSet<Expr> needed(module);

  Trimming trimming{used};
  IdSet<Symbol> held;
  std::erase_if(ontology.axioms, [&](const Axiom& axiom) {
    if (!is_logical_axiom(expressions.construct(axiom.expr)) || !expressions.mentions(axiom.expr, doomed)) return false;
    if (needed.contains(axiom.expr)) {
      expressions.for_each_symbol(axiom.expr, [&](Symbol name) {
        trimming.names_gone -= doomed.contains(name) && held.insert(name) ? 1U : 0U;
      });
      return false;
    }
    trimming.had_inverses = trimming.had_inverses || has_inverse(expressions, axiom.expr);
    return true;
  });
  return trimming;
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
