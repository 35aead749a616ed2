#include "calculus/rules/semantic/instantiation.hpp"

#include "calculus/logic/substitution.hpp"

namespace elide {

Size predicted_size(const Workspace& workspace, const Instantiation& instantiation) {
  const Terms& terms = workspace.terms;
  Size total = workspace.size_of(instantiation.free);
  for (const ClauseId id : instantiation.targets) {
    const Concept body = workspace.derivation.body(id);
    const Size places =
        occurrences(terms, body, instantiation.pivot) + occurrences(terms, body, instantiation.pivot.opposite());
    total += terms.size(body) + places * (terms.size(instantiation.value) - 1);
  }
  return total;
}

std::vector<ClauseId> conclusions(Workspace& workspace, const Instantiation& instantiation) {
  Substitution substitute = Substitution::of_class(workspace.terms, instantiation.pivot, instantiation.value);
  const std::span<const ClauseId> sides = workspace.derivation.share(instantiation.sides);
  std::vector<ClauseId> result = instantiation.free;
  for (const ClauseId id : instantiation.targets) {
    const Concept body = substitute(workspace.derivation.body(id));
    workspace.meter.spend(workspace.terms.size(body));
    result.push_back(workspace.derivation.add({body}, instantiation.rule, id, sides));
  }
  return result;
}

}  // namespace elide
