#include "src/driver/origins.hpp"

#include <unordered_set>

#include "src/frontend/axiom_renderer.hpp"

namespace elide {
namespace {

std::vector<Expr> origins_of(const Workspace& workspace, const Clausification& input, const Ontology& ontology,
                             std::vector<ClauseId> lines) {
  std::vector<std::size_t> places;
  std::unordered_set<ClauseId> seen;
  for (std::size_t next = 0; next < lines.size(); ++next) {
    if (input.origin.holds(lines[next])) places.push_back(input.origin[lines[next]]);
    const Line line = workspace.derivation.line(lines[next]);
    if (line.parent != none<ClauseId> && seen.insert(line.parent).second) lines.push_back(line.parent);
    for (std::size_t at = 0; at < line.sides.size() && lines.size() < workspace.tuning.origin_lines; ++at) {
      if (seen.insert(line.sides[at]).second) lines.push_back(line.sides[at]);
    }
  }
  sort_unique(places);
  return mapped(places, [&](std::size_t place) { return ontology.axioms[place].expr; });
}

bool is_over_kept_names(Workspace& workspace, const Clause& clause) {
  bool is_kept = true;
  const auto note = [&](Symbol name) {
    is_kept = is_kept && !workspace.clauses.is_tracked(name) && workspace.symbols.has_iri(name);
  };
  for_each_occurrence(workspace.terms, clause, [&](Pivot pivot) { note(pivot.name); });
  for_each_subterm(workspace.terms, clause.body, [&](Concept part) {
    const Kind kind = workspace.terms.kind(part);
    if (kind == Kind::Nominal || kind == Kind::NotNominal) note(workspace.terms.symbol(part));
  });
  return is_kept && !has_role_conjunction(workspace.terms, clause.body) &&
         workspace.language.admits(workspace.terms, clause);
}

}  // namespace

std::vector<Derived> trace_origins(Workspace& workspace, const Clausification& input, Ontology& ontology,
                                   TermRenderer& renderer, std::span<const Rendered> derived) {
  const auto origins = [&](const std::vector<ClauseId>& lines) {
    return origins_of(workspace, input, ontology, lines);
  };
  std::vector<Derived> found;
  IdSet<Expr> seen;
  for (const Rendered& rendered : derived) {
    if (seen.insert(rendered.axiom)) {
      found.push_back({.axiom = rendered.axiom, .origins = origins(rendered.clauses), .is_in_result = true});
    }
  }
  for (const Clausification::Touched& touched : input.touched) {
    if (touched.remainder != none<Expr> && seen.insert(touched.remainder)) {
      found.push_back(
          {.axiom = touched.remainder, .origins = {ontology.axioms[touched.axiom].expr}, .is_in_result = true});
    }
  }
  AxiomRenderer single(ontology.expressions, workspace.terms, renderer, workspace.language);
  for (const Step& step : workspace.steps) {
    for (const ClauseId end : step.ends) {
      const Line line = workspace.derivation.line(end);
      if (line.rule != Rule::Subsumption || !is_over_kept_names(workspace, workspace.derivation.clause(line.parent))) {
        continue;
      }
      if (const Expr axiom = single.axiom(workspace.derivation.clause(line.parent)); seen.insert(axiom)) {
        found.push_back({.axiom = axiom, .origins = origins({line.parent}), .is_in_result = false});
      }
    }
  }
  return found;
}

}  // namespace elide
