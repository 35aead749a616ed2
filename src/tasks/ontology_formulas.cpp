#include "src/tasks/ontology_formulas.hpp"

#include "grammar/tptp/tptp.hpp"
#include "src/tasks/module.hpp"

namespace elide::fo {
namespace {

OntologyProblem problem_of(TranslatedOntology translated, const Symbols& symbols, std::span<const Symbol> names) {
  OntologyProblem result{.problem = {.theory = std::move(translated.theory)}, .iris = {}};
  for (const Symbol name : names) {
    if (symbols.kind(name) != EntityKind::Class && !symbols.is_role(name)) {
      throw InputError(Fault::Input, printable(symbols.iri(name)) +
                                         " is no class or object property, so it cannot go in first-order logic");
    }
    const auto found = translated.predicates.find(name);
    if (found == translated.predicates.end()) continue;
    result.problem.forget.push_back(found->second);
    result.iris[found->second] = symbols.iri(name);
  }
  return result;
}

}  // namespace

OntologyProblem forgetting_problem(const Ontology& ontology, std::span<const Symbol> names, Warnings& warnings) {
  return problem_of(translate_ontology(ontology, std::nullopt, {}, warnings), ontology.expressions.symbols, names);
}

OntologyProblem condition_problem(Ontology& ontology, std::span<const Axiom> observation, bool is_sufficient,
                                  std::span<const Symbol> names, Warnings& warnings) {
  const Expressions& expressions = ontology.expressions;
  std::vector<Expr> goals;
  std::vector<Symbol> signature;
  std::vector<Symbol> unknowns;
  for (const Axiom& axiom : observation) {
    if (!is_logical_axiom(expressions.construct(axiom.expr))) continue;
    goals.push_back(axiom.expr);
    expressions.for_each_symbol(axiom.expr, [&](Symbol name) {
      (expressions.symbols.kind(name) == EntityKind::AnonymousIndividual ? unknowns : signature).push_back(name);
    });
  }
  if (goals.empty()) throw InputError(Fault::Input, "the observation has no logical axiom");
  const IdSet<Symbol> forgotten(names);
  for (const Axiom& axiom : ontology.axioms) {
    expressions.for_each_symbol(axiom.expr, [&](Symbol name) {
      if (!forgotten.contains(name)) signature.push_back(name);
    });
  }
  sort_unique(signature);
  sort_unique(unknowns);
  reduce_to_module(ontology, signature, ModuleKind::Star);

  OntologyProblem result =
      problem_of(translate_ontology(ontology, goals, unknowns, warnings), expressions.symbols, names);
  result.problem.condition = {is_sufficient, std::exchange(result.problem.theory.conjectures, {}).front()};
  return result;
}

}  // namespace elide::fo
