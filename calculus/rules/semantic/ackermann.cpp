#include "calculus/rules/semantic/ackermann.hpp"

namespace elide {

std::optional<Instantiation> ackermann(Workspace& workspace, const ReducedForm& form) {
  if (!form.is_reduced()) return std::nullopt;
  const Concept value = least_value(workspace, form.bounds, form.pivot);
  return Instantiation{Rule::Ackermann, form.pivot, value, form.bounds, form.targets, form.free};
}

Concept least_value(Workspace& workspace, std::span<const ClauseId> bounds, Pivot pivot) {
  Terms& terms = workspace.terms;
  const Concept literal = terms.literal(pivot);
  std::vector<Concept> forced;
  for (const ClauseId id : bounds) forced.push_back(negate(terms.without(workspace.derivation.body(id), literal)));
  return terms.disjunction(forced);
}

}  // namespace elide
