#include "calculus/logic/ontology.hpp"

#include <algorithm>

namespace elide {
namespace {

std::vector<Expr> distinct(std::span<const Axiom> axioms) {
  std::vector<Expr> exprs;
  exprs.reserve(axioms.size() + axioms.size() / 8);  // With room for some declarations.
  IdSet<Expr> seen;
  for (const Axiom& axiom : axioms) {
    if (seen.insert(axiom.expr)) exprs.push_back(axiom.expr);
  }
  return exprs;
}

void mark_entities(const Expressions& expressions, Expr expr, IdSet<Symbol>& used) {
  if (expressions.is_entity(expr)) used.insert(expressions.symbol(expr));
  for (const Expr child : expressions.children(expr)) mark_entities(expressions, child, used);
}

}  // namespace

void Ontology::set_prefix(std::string_view name, std::string_view prefix_iri) {
  const auto found = std::ranges::find(prefixes, name, &Prefix::name);
  if (found != prefixes.end()) {
    found->iri = prefix_iri;
  } else {
    prefixes.push_back({std::string(name), std::string(prefix_iri)});
  }
}

std::vector<Symbol> Ontology::signature_of(const Contents& contents) const {
  std::vector<Symbol> found;
  found.reserve(std::min(expressions.symbols.size(), contents.axioms.size()));
  IdSet<Symbol> seen;
  const auto note = [&](Symbol symbol) {
    if (seen.insert(symbol)) found.push_back(symbol);
  };
  for (const Axiom& axiom : contents.axioms) expressions.for_each_symbol(axiom.expr, note);
  for (const Expr description : contents.descriptions) expressions.for_each_symbol(description, note);
  return found;
}

Contents copy_into(Ontology& host, const Ontology& source) {
  Transfer transfer(source.expressions, host.expressions);
  Contents contents = static_cast<const Contents&>(source);
  for (Axiom& axiom : contents.axioms) axiom.expr = transfer(axiom.expr);
  for (Expr& annotation : contents.annotations) annotation = transfer(annotation);
  for (Expr& description : contents.descriptions) description = transfer(description);
  for (const Prefix& prefix : source.prefixes) {
    if (std::ranges::find(host.prefixes, prefix.name, &Prefix::name) == host.prefixes.end()) {
      host.prefixes.push_back(prefix);
    }
  }
  return contents;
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
  std::vector<Expr> sorted = distinct(axioms);
  expressions.sort(sorted);
  return sorted;
}

std::vector<Expr> Ontology::declared_axioms(unsigned threads) {
  std::vector<Expr> sorted = distinct(axioms);
  IdSet<Symbol> used;
  for (const Expr annotation : annotations) mark_entities(expressions, annotation, used);
  for (const Expr axiom : sorted) mark_entities(expressions, axiom, used);
  for (const Expr axiom : sorted) {
    if (expressions.construct(axiom) == Construct::Declaration) {
      used.erase(expressions.symbol(expressions.arguments(axiom)[0]));
    }
  }
  const Symbols& symbols = expressions.symbols;
  for (std::uint32_t number = 0; number < symbols.size(); ++number) {
    const Symbol symbol{number};
    if (!used.contains(symbol) || symbols.kind(symbol) == EntityKind::AnonymousIndividual ||
        vocabulary::built_in_kind(symbols.iri(symbol)) == symbols.kind(symbol)) {
      continue;
    }
    sorted.push_back(expressions.make(Construct::Declaration, {expressions.entity(symbol)}));
  }
  expressions.sort(sorted, threads);
  return sorted;
}

std::size_t Ontology::logical_axiom_count() const {
  return static_cast<std::size_t>(
      std::ranges::count_if(axioms, [&](const Axiom& axiom) { return expressions.is_logical(axiom.expr); }));
}

}  // namespace elide
