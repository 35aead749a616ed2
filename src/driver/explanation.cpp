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

}  // namespace

void count_rules(const Workspace& workspace, ForgetReport& report) {
  const auto count = [&](Rule rule) -> std::size_t& { return report.rule_counts[index(rule)]; };
  IdSet<ClauseId> seen;
  for (const Step& step : workspace.steps) {
    count(step.rule) += step.names.size();
    report.guarantee = std::max(report.guarantee, info(step.rule).guarantee);
    report.definers += step.definers;
    report.is_cut_at_depth = report.is_cut_at_depth || step.is_cut_at_depth;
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

std::vector<Axiom> axioms_behind(const Obstacle& obstacle, Symbol name, const Workspace& workspace,
                                 const Clausification& input, const Ontology& ontology) {
  std::vector<ClauseId> inputs;
  IdSet<ClauseId> seen;
  for (const ClauseId clause : obstacle.clauses) {
    workspace.derivation.walk(clause, seen, [&](ClauseId id) {
      if (input.origin.holds(id)) inputs.push_back(id);
    });
  }
  std::vector<ClauseId> relevant = inputs;
  if (obstacle.cause == Cause::Cycle) {
    keep_cyclic(workspace, relevant);
  } else {
    std::erase_if(relevant,
                  [&](ClauseId id) { return !mentions(workspace.terms, workspace.derivation.clause(id), name); });
  }

  std::vector<std::size_t> places;
  for (const ClauseId id : relevant.empty() ? inputs : relevant) places.push_back(input.origin[id]);
  sort_unique(places);
  std::vector<Axiom> axioms;
  axioms.reserve(places.size());
  for (const std::size_t place : places) axioms.push_back(ontology.axioms[place]);
  return axioms;
}

}  // namespace elide
