#include "src/frontend/assembly.hpp"

#include <algorithm>

#include "src/frontend/dl_safe.hpp"

namespace elide {
namespace {

bool is_intact(const Ontology& ontology, const Clausification::Touched& touched, const ClauseSet& clauses) {
  bool names_stay = true;
  ontology.expressions.for_each_symbol(ontology.axioms[touched.axiom].expr, [&](Symbol name) {
    names_stay = names_stay && (!clauses.is_tracked(name) || clauses.holds(name));
  });
  return names_stay && std::ranges::all_of(touched.clauses, [&](const Clause& clause) {
           return clauses.find(clause) != none<ClauseId>;
         });
}

}  // namespace

Assembly assemble(Ontology& ontology, const Clausification& input, Workspace& workspace, TermRenderer& renderer) {
  std::vector<Axiom> axioms = ontology.axioms;
  IdSet<ClauseId> stated;
  for (const Clausification::Touched& touched : input.touched) {
    if (is_intact(ontology, touched, workspace.clauses)) {
      for (const Clause& clause : touched.clauses) stated.insert(workspace.clauses.find(clause));
    } else {
      axioms[touched.axiom] = {touched.remainder};
    }
  }
  std::erase_if(axioms, [](const Axiom& axiom) { return axiom.expr == none<Expr>; });

  std::vector<ClauseId> rest = workspace.clauses.all();
  std::erase_if(rest, [&](ClauseId id) { return input.is_background(id) || stated.contains(id); });
  std::vector<Rendered> derived = declausify(workspace, ontology.expressions, renderer, rest);
  for (const Rendered& rendered : derived) axioms.push_back({rendered.axiom});
  return {std::move(axioms), std::move(derived)};
}

void replace_axioms(Ontology& ontology, std::vector<Axiom> axioms) {
  Expressions& expressions = ontology.expressions;
  const std::vector<Axiom> before = std::exchange(ontology.axioms, std::move(axioms));
  const auto is_dl_safe = [&](const Axiom& axiom) { return is_key_or_rule(expressions.construct(axiom.expr)); };
  if (std::ranges::none_of(ontology.axioms, is_dl_safe)) return;
  IdSet<Symbol> seen;
  const auto new_individuals = [&](std::span<const Axiom> some) {
    std::vector<Symbol> found;
    for (const Axiom& axiom : some) {
      if (!expressions.is_logical(axiom.expr)) continue;
      expressions.for_each_symbol(axiom.expr, [&](Symbol name) {
        if (expressions.symbols.kind(name) == EntityKind::NamedIndividual && seen.insert(name)) found.push_back(name);
      });
    }
    return found;
  };
  new_individuals(ontology.axioms);
  for (const Symbol lost : new_individuals(before)) {
    ontology.axioms.push_back(
        {expressions.make(Construct::ClassAssertion, {expressions.entity(Symbols::thing), expressions.entity(lost)})});
  }
}

std::vector<Symbol> puns_of(const Ontology& ontology, std::span<const Symbol> names) {
  const Symbols& symbols = ontology.expressions.symbols;
  const IdSet<Symbol> gone(names);
  IdSet<Text> iris;
  for (const Symbol name : names) iris.insert(symbols.iri_text(name));
  std::vector<Symbol> puns = ontology.signature();
  for (const Symbol symbol : puns) {
    if (symbols.kind(symbol) != EntityKind::NamedIndividual && !gone.contains(symbol)) {
      iris.erase(symbols.iri_text(symbol));
    }
  }
  std::erase_if(puns, [&](Symbol symbol) { return gone.contains(symbol) || !iris.contains(symbols.iri_text(symbol)); });
  return puns;
}

Expr renamed(Expressions& expressions, Expr expr, const std::map<Symbol, Symbol>& replacements) {
  if (expressions.is_entity(expr)) {
    const auto found = replacements.find(expressions.symbol(expr));
    return found == replacements.end() ? expr : expressions.entity(found->second);
  }
  if (is_leaf(expressions.construct(expr))) return expr;
  const auto in_child = [&](Expr child) { return renamed(expressions, child, replacements); };
  return expressions.make(expressions.construct(expr), mapped(expressions.children(expr), in_child));
}

void rename(Ontology& ontology, const std::map<Symbol, Symbol>& replacements) {
  Expressions& expressions = ontology.expressions;
  IdSet<Symbol> old_names;
  for (const auto& entry : replacements) old_names.insert(entry.first);
  for (Axiom& axiom : ontology.axioms) {
    if (expressions.is_logical(axiom.expr) && expressions.mentions(axiom.expr, old_names)) {
      axiom.expr = renamed(expressions, axiom.expr, replacements);
    }
  }
}

}  // namespace elide
