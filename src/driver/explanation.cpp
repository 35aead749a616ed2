#include "src/driver/explanation.hpp"

#include <algorithm>
#include <map>

namespace elide {
namespace {

/// Drops the clauses that cannot lie on a cycle: those with fewer than two occurrences of names that occur again.
void keep_cyclic(const Workspace& workspace, std::vector<ClauseId>& ids) {
  const auto for_each_tracked = [&](ClauseId id, auto&& visit) {
    for_each_occurrence(workspace.terms, workspace.derivation.clause(id), [&](Pivot pivot) {
      if (workspace.clauses.is_tracked(pivot.name)) visit(pivot);
    });
  };
  for (std::size_t erased = 1; erased > 0;) {
    std::map<Symbol, Polarity> counts;
    for (const ClauseId id : ids) {
      for_each_tracked(
          id, [&](Pivot pivot) { ++(pivot.positive ? counts[pivot.name].positive : counts[pivot.name].negative); });
    }
    erased = std::erase_if(ids, [&](ClauseId id) {
      int links = 0;
      for_each_tracked(id, [&](Pivot pivot) { links += counts[pivot.name].is_pure() ? 0 : 1; });
      return links < 2;
    });
  }
}

std::vector<ClauseId> inputs_behind(const Workspace& workspace, const Clausification& input,
                                    std::span<const ClauseId> clauses) {
  std::vector<ClauseId> inputs;
  IdSet<ClauseId> seen;
  for (const ClauseId clause : clauses) {
    workspace.derivation.walk(clause, seen, [&](ClauseId id) {
      if (input.origin.holds(id)) inputs.push_back(id);
    });
  }
  return inputs;
}

}  // namespace

void count_rules(const Workspace& workspace, ForgetReport& report) {
  const auto count = [&](Rule rule) -> std::size_t& { return report.rule_counts[index(rule)]; };
  IdSet<ClauseId> seen;
  for (const Step& step : workspace.steps) {
    count(step.rule) += step.names.size();
    report.guarantee = std::max(report.guarantee, info(step.rule).guarantee);
    report.definers += step.definers;
    report.is_cut_at_depth = report.is_cut_at_depth || step.is_cut_at_depth;
    report.weakened_names += step.is_weakening ? 1 : 0;
    count(Rule::SignSwitching) += step.sign_switched ? 1 : 0;
    for (const ClauseId end : step.ends) {
      workspace.derivation.walk(end, seen, [&](ClauseId id) {
        const Line line = workspace.derivation.line(id);
        if (!info(line.rule).removes_a_name) {
          ++count(line.rule);
        } else if (line.clause.is_tautology()) {
          ++count(Rule::Tautology);
        }
      });
    }
  }
}

LeftName explain(Symbol name, const Obstacle& obstacle, Workspace& workspace, const Clausification& input,
                 const Ontology& ontology) {
  const auto holds_name = [&](ClauseId id) { return mentions(workspace.terms, workspace.derivation.clause(id), name); };
  std::vector<ClauseId> own = inputs_behind(workspace, input, obstacle.clauses);
  std::vector<ClauseId> others;
  if (obstacle.cause == Cause::Cycle) {
    others = own;
    keep_cyclic(workspace, others);
    if (std::ranges::any_of(others, holds_name)) own = others;
    std::erase_if(others, holds_name);
  }
  std::erase_if(own, std::not_fn(holds_name));
  // A definer's clauses, or those that a neighbour's step has made, can be all that the obstacle knows of.
  if (own.empty() && has(std::array{Cause::Cycle, Cause::NoRule, Cause::OutsideLogic}, obstacle.cause)) {
    own = inputs_behind(workspace, input, workspace.clauses.with(name));
    std::erase_if(own, std::not_fn(holds_name));
  }

  LeftName left{.name = name, .cause = obstacle.cause, .growth = obstacle.growth, .reason = obstacle.reason};
  IdSet<Expr> shown;
  const auto show = [&](std::vector<ClauseId>& ids, std::vector<Axiom>& axioms) {
    std::ranges::sort(ids, {}, [&](ClauseId id) { return input.origin[id]; });
    for (const ClauseId id : ids) {
      if (const Axiom& axiom = ontology.axioms[input.origin[id]]; shown.insert(axiom.expr)) axioms.push_back(axiom);
    }
  };
  show(own, left.axioms);
  show(others, left.axioms);
  std::vector<ClauseId> beside = inputs_behind(workspace, input, obstacle.beside);
  show(beside, left.beside);
  return left;
}

}  // namespace elide
