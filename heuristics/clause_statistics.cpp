#include "heuristics/clause_statistics.hpp"

namespace elide {

std::vector<ClauseId> OntologyStatistics::clauses_with(Pivot pivot) {
  return filtered(clauses_.with(pivot.name),
                  [&](ClauseId id) { return occurs(terms_, derivation_.clause(id), pivot); });
}

std::vector<Symbol> OntologyStatistics::positive_names(ClauseId id) const {
  std::vector<Symbol> names;
  for_each_occurrence(terms_, derivation_.clause(id), [&](Pivot pivot) {
    if (pivot.positive && clauses_.is_tracked(pivot.name)) names.push_back(pivot.name);
  });
  sort_unique(names);
  return names;
}

std::vector<Symbol> OntologyStatistics::neighbours(Symbol name) {
  std::vector<Symbol> names;
  for (const ClauseId id : clauses_.with(name)) {
    for_each_occurrence(terms_, derivation_.clause(id), [&](Pivot pivot) {
      if (pivot.name != name && clauses_.is_tracked(pivot.name)) names.push_back(pivot.name);
    });
  }
  sort_unique(names);
  return names;
}

}  // namespace elide
