#include "calculus/logic/ontology.hpp"

#include <algorithm>

namespace elide {

void Ontology::set_prefix(std::string_view name, std::string_view prefix_iri) {
  const auto found = std::ranges::find(prefixes, name, &Prefix::name);
  if (found != prefixes.end()) {
    found->iri = prefix_iri;
  } else {
    prefixes.push_back({std::string(name), std::string(prefix_iri)});
  }
}

std::vector<Symbol> Ontology::signature() const {
  std::vector<Symbol> found;
  IdSet<Symbol> seen;
  for (const Axiom& axiom : axioms) {
    expressions.for_each_symbol(axiom.expr, [&](Symbol symbol) {
      if (seen.insert(symbol)) found.push_back(symbol);
    });
  }
  return found;
}

std::vector<std::string> Ontology::sorted_imports() const {
  std::vector<std::string> sorted = imports;
  sort_unique(sorted);
  return sorted;
}

std::vector<Expr> Ontology::sorted_annotations() const {
  std::vector<Expr> sorted = annotations;
  sort_unique(sorted);
  expressions.sort(sorted);
  return sorted;
}

std::vector<Expr> Ontology::sorted_axioms() const {
  std::vector<Expr> sorted;
  IdSet<Expr> seen;
  for (const Axiom& axiom : axioms) {
    if (seen.insert(axiom.expr)) sorted.push_back(axiom.expr);
  }
  expressions.sort(sorted);
  return sorted;
}

std::size_t Ontology::logical_axiom_count() const {
  return static_cast<std::size_t>(std::ranges::count_if(
      axioms, [&](const Axiom& axiom) { return is_logical_axiom(expressions.construct(axiom.expr)); }));
}

}  // namespace elide
