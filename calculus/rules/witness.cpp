#include "calculus/rules/witness.hpp"

#include "calculus/logic/substitution.hpp"

namespace elide {

Size predicted_size(const Workspace& workspace, const Witness& witness) {
  const Terms& terms = workspace.terms;
  Size total = workspace.size_of(witness.free);
  for (const ClauseId id : witness.targets) {
    const Concept body = workspace.derivation.body(id);
    const Size places = occurrences(terms, body, witness.pivot) + occurrences(terms, body, witness.pivot.opposite());
    total += terms.size(body) + places * (terms.size(witness.value) - 1);
  }
  return total;
}

std::vector<ClauseId> conclusions(Workspace& workspace, const Witness& witness) {
  Substitution substitute = Substitution::of_class(workspace.terms, witness.pivot, witness.value);
  const std::span<const ClauseId> sides = workspace.derivation.share(witness.sides);
  std::vector<ClauseId> result = witness.free;
  for (const ClauseId id : witness.targets) {
    const Concept body = substitute(workspace.derivation.body(id));
    workspace.interrupt.spend(workspace.terms.size(body));
    result.push_back(workspace.derivation.add({body}, witness.rule, id, sides));
  }
  return result;
}

}  // namespace elide
