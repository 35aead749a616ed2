#include "src/frontend/clausification.hpp"

#include "src/frontend/placeholders.hpp"
#include "src/frontend/translator.hpp"

namespace elide {
namespace {

constexpr std::size_t clauses_between_checks = 8192;

Clausification without_clauses(const Ontology& ontology, std::span<const Symbol> names, Workspace& workspace) {
  IdSet<Symbol> used;
  for (const Axiom& axiom : ontology.axioms) {
    if (!ontology.expressions.is_logical(axiom.expr)) continue;
    ontology.expressions.for_each_symbol(axiom.expr, [&](Symbol name) { used.insert(name); });
  }
  Clausification result;
  for (const Symbol name : names) {
    workspace.clauses.track(name);
    if (used.contains(name)) result.pinned.try_emplace(name);
  }
  return result;
}

}  // namespace

Clausification clausify_ontology(Ontology& ontology, std::span<const Symbol> names, Workspace& workspace,
                                 bool allows_unions, Coverage coverage) {
  if (coverage == Coverage::Nothing) return without_clauses(ontology, names, workspace);
  Expressions& expressions = ontology.expressions;
  Translator translator(expressions, workspace.terms, workspace.tuning);
  translator.allows_unions = allows_unions;
  Clausification result;
  workspace.terms.reserve(ontology.axioms.size());
  workspace.derivation.reserve(4 * ontology.axioms.size());
  const IdSet<Symbol> to_forget(names);

  std::size_t count = 0;
  const auto tick = [&] {
    if (++count % clauses_between_checks == 0 && coverage == Coverage::UntilInterrupted) workspace.meter.check_now();
  };
  const auto load = [&](const std::vector<Clause>& clauses, std::size_t axiom) {
    for (const Clause& clause : clauses) {
      tick();
      workspace.clauses.add(workspace.derivation.add(clause, Rule::Input));
      result.origin.push(axiom);
    }
  };

  const auto load_background = [&](const Translation& translation, std::size_t axiom) {
    load(translation.clauses, axiom);
    if (!translation.complete &&
        add_placeholder(workspace, expressions, translator, ontology.axioms[axiom].expr) != none<ClauseId>) {
      result.origin.push(axiom);
    }
  };
  for (std::size_t at = 0; at < ontology.axioms.size(); ++at) {
    const Expr axiom = ontology.axioms[at].expr;
    if (!expressions.is_logical(axiom)) continue;
    Translation translation = translator.translate(axiom, to_forget);
    if (!expressions.mentions(axiom, to_forget)) {
      load_background(translation, at);
    } else if (translation.complete) {
      tick();
      result.touched.push_back({at, std::move(translation.clauses), translation.remainder});
      if (translation.remainder != none<Expr>) load(translator.translate(translation.remainder, to_forget).clauses, at);
    } else {
      // Its names stay, so what can be read of it is a fact like any other.
      load_background(translator.translate(axiom, {}), at);
      expressions.for_each_symbol(axiom, [&](Symbol name) {
        if (!to_forget.contains(name)) return;
        std::vector<std::size_t>& places = result.pinned[name];
        if (places.empty() || places.back() != at) places.push_back(at);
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
