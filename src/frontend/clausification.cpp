#include "src/frontend/clausification.hpp"

#include "src/frontend/translator.hpp"

namespace elide {

Clausification clausify_ontology(Ontology& ontology, std::span<const Symbol> names, Workspace& workspace,
                                 bool allows_unions) {
  Expressions& expressions = ontology.expressions;
  Translator translator(expressions, workspace.terms);
  translator.allows_unions = allows_unions;
  Clausification result;
  workspace.terms.reserve(ontology.axioms.size());
  workspace.derivation.reserve(4 * ontology.axioms.size());
  IdSet<Symbol> doomed;
  for (const Symbol name : names) doomed.insert(name);

  const auto load = [&](const std::vector<Clause>& clauses, std::size_t axiom) {
    for (const Clause& clause : clauses) {
      workspace.clauses.add(workspace.derivation.add(clause, Rule::Input));
      result.origin.push(axiom);
    }
  };

  for (std::size_t at = 0; at < ontology.axioms.size(); ++at) {
    const Expr axiom = ontology.axioms[at].expr;
    if (!is_logical_axiom(expressions.construct(axiom))) continue;
    Translation translation = translator.translate(axiom, doomed);
    if (!expressions.mentions(axiom, doomed)) {
      load(translation.clauses, at);
    } else if (translation.complete) {
      result.touched.push_back({at, std::move(translation.clauses), translation.remainder});
      if (translation.remainder != none<Expr>) load(translator.translate(translation.remainder, doomed).clauses, at);
    } else {
      // Its names stay, so what can be read of it is a fact like any other.
      load(translator.translate(axiom, {}).clauses, at);
      expressions.for_each_symbol(axiom, [&](Symbol name) {
        if (doomed.contains(name) && !has(result.pinned[name], at)) result.pinned[name].push_back(at);
      });
    }
  }

  for (const Symbol name : names) {
    if (!result.pinned.contains(name)) workspace.clauses.track(name);
  }
  result.first_touched = result.origin.next_id();
  for (const Clausification::Touched& touched : result.touched) load(touched.clauses, touched.axiom);
  return result;
}

}  // namespace elide
