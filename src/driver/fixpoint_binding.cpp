#include "src/driver/fixpoint_binding.hpp"

#include "calculus/logic/fixpoint_variables.hpp"
#include "calculus/rules/fixpoint/pivot_choice.hpp"
#include "src/frontend/axiom_renderer.hpp"
#include "src/frontend/helper_names.hpp"

namespace elide {

void FixpointBinding::plan(Elimination& elimination, std::span<const Symbol> names, const ForgetOptions& options) {
  Workspace& workspace = elimination.workspace;
  // The method's own rules lack surfacing where the input lacks inverse roles.
  PivotRequest request{.first = {}, .others = {}, .rules = options.rules, .allowance = elimination.room()};
  for (const Symbol name : elimination.remaining(names)) {
    if (workspace.symbols.is_role(name)) continue;
    (elimination.obstacles.grow(name).cause == Cause::Cycle ? request.first : request.others).push_back(name);
  }
  pivots_ = choose_pivots(workspace, request);
}

void FixpointBinding::bind(Workspace& workspace, const Ontology& input, ForgetReport& report) {
  if (pivots_.empty()) return;
  VariableNames fresh(workspace.symbols, hash_of_job(input, mapped(pivots_, [](Pivot pivot) { return pivot.name; })));
  std::map<Symbol, Symbol> variables;
  for (const Pivot pivot : pivots_)
    variables[pivot.name] = fresh.make(pivot.positive ? Binder::Least : Binder::Greatest);
  bounds_ = bind_by_fixpoints(workspace, pivots_, variables);

  const auto is_bound = [&](const LeftName& left) { return variables.contains(left.name); };
  report.bound = filtered(report.left, is_bound);
  std::erase_if(report.left, is_bound);
  for (LeftName& bound : report.bound) bound.helper = variables.at(bound.name);
}

void FixpointBinding::add_definitions(Workspace& workspace, Expressions& expressions, TermRenderer& renderer,
                                      Assembly& assembly) const {
  if (bounds_.empty()) return;
  const std::size_t conjunctions = renderer.conjunction_axioms().size();
  IdSet<Expr> seen;
  const auto add = [&](Expr axiom, std::vector<ClauseId> lines) {
    if (!seen.insert(axiom)) return;
    assembly.axioms.push_back({axiom});
    assembly.derived.push_back({axiom, std::move(lines)});
  };
  // An equivalence would give a variable both polarities, so its clauses are written one by one.
  const auto is_spoilt = [&](const Rendered& rendered) {
    return expressions.construct(rendered.axiom) == Construct::EquivalentClasses &&
           !variables_in(expressions, rendered.axiom).empty();
  };
  AxiomRenderer single(expressions, workspace.terms, renderer, workspace.language);
  const std::vector<Rendered> spoilt = filtered(assembly.derived, is_spoilt);
  const IdSet<Expr> parted(mapped(spoilt, [](const Rendered& rendered) { return rendered.axiom; }));
  std::erase_if(assembly.derived, is_spoilt);
  std::erase_if(assembly.axioms, [&](const Axiom& axiom) { return parted.contains(axiom.expr); });
  for (const Rendered& rendered : spoilt) {
    for (const ClauseId id : rendered.clauses) add(single.axiom(workspace.derivation.clause(id)), {id});
  }
  for (const FixpointBound& bound : bounds_) {
    add(defining_axiom(expressions, bound.variable, renderer.expression(bound.body)), {bound.line});
  }
  for (const Expr axiom : std::span(renderer.conjunction_axioms()).subspan(conjunctions)) add(axiom, {});
}

}  // namespace elide
