#include "src/frontend/assembly.hpp"

#include <algorithm>

#include "src/frontend/declausification.hpp"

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

class MentionEraser {
 public:
  MentionEraser(Ontology& ontology, std::span<const Symbol> names) : expressions_(ontology.expressions) {
    const Symbols& symbols = expressions_.symbols;
    for (const Symbol name : names) {
      gone_.insert(name);
      iris_.insert(symbols.iri_text(name));
    }
    for (const Symbol symbol : ontology.signature()) {
      if (!gone_.contains(symbol)) iris_.erase(symbols.iri_text(symbol));
    }
  }

  /// The axiom or annotation without the annotations that must go; none if it must go itself.
  Expr cleaned(Expr expr) {
    const std::span<const Expr> arguments = expressions_.arguments(expr);
    const Construct construct = expressions_.construct(expr);
    if (!is_logical_axiom(construct) &&
        std::ranges::any_of(arguments, [&](Expr argument) { return is_gone(argument); })) {
      return none<Expr>;
    }
    if (expressions_.annotations(expr).empty()) return expr;
    std::vector<Expr> children = cleaned(expressions_.annotations(expr));
    children.insert(children.end(), arguments.begin(), arguments.end());
    return expressions_.make(construct, children);
  }

  std::vector<Expr> cleaned(std::span<const Expr> annotations) {
    std::vector<Expr> kept;
    for (const Expr annotation : annotations) kept.push_back(cleaned(annotation));
    std::erase(kept, none<Expr>);
    return kept;
  }

 private:
  [[nodiscard]] bool is_gone(Expr argument) const {
    switch (expressions_.construct(argument)) {
      case Construct::Entity:
        return gone_.contains(expressions_.symbol(argument));
      case Construct::Iri:
        return iris_.contains(expressions_.text_id(argument));
      case Construct::Literal:
        return iris_.contains(expressions_.text_id(expressions_.arguments(argument).front()));
      default:
        return false;
    }
  }

  Expressions& expressions_;
  IdSet<Symbol> gone_;
  IdSet<Text> iris_;
};

Expr renamed(Expressions& expressions, Expr expr, const std::map<Symbol, Symbol>& replacements) {
  if (expressions.is_entity(expr)) {
    const auto found = replacements.find(expressions.symbol(expr));
    return found == replacements.end() ? expr : expressions.entity(found->second);
  }
  if (is_leaf(expressions.construct(expr))) return expr;
  std::vector<Expr> children;
  for (const Expr child : expressions.children(expr)) children.push_back(renamed(expressions, child, replacements));
  return expressions.make(expressions.construct(expr), children);
}

}  // namespace

std::vector<Axiom> assemble(Ontology& ontology, const Clausification& input, Workspace& workspace,
                            TermRenderer& renderer) {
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
  for (const Expr axiom : declausify(workspace, ontology.expressions, renderer, rest)) axioms.push_back({axiom});
  return axioms;
}

std::vector<Symbol> puns_of(const Ontology& ontology, std::span<const Symbol> names) {
  const Symbols& symbols = ontology.expressions.symbols;
  IdSet<Symbol> gone;
  IdSet<Text> iris;
  for (const Symbol name : names) {
    gone.insert(name);
    iris.insert(symbols.iri_text(name));
  }
  std::vector<Symbol> puns = ontology.signature();
  for (const Symbol symbol : puns) {
    if (symbols.kind(symbol) != EntityKind::NamedIndividual && !gone.contains(symbol)) {
      iris.erase(symbols.iri_text(symbol));
    }
  }
  std::erase_if(puns, [&](Symbol symbol) { return gone.contains(symbol) || !iris.contains(symbols.iri_text(symbol)); });
  return puns;
}

void rename(Ontology& ontology, const std::map<Symbol, Symbol>& replacements) {
  Expressions& expressions = ontology.expressions;
  for (Axiom& axiom : ontology.axioms) {
    if (is_logical_axiom(expressions.construct(axiom.expr))) {
      axiom.expr = renamed(expressions, axiom.expr, replacements);
    }
  }
}

void erase_mentions(Ontology& ontology, std::span<const Symbol> names) {
  MentionEraser eraser(ontology, names);
  ontology.annotations = eraser.cleaned(ontology.annotations);
  for (Axiom& axiom : ontology.axioms) axiom.expr = eraser.cleaned(axiom.expr);
  std::erase_if(ontology.axioms, [](const Axiom& axiom) { return axiom.expr == none<Expr>; });
}

}  // namespace elide
