#include "calculus/rules/deductive/pull_back.hpp"

#include "calculus/rules/semantic/functionality.hpp"

namespace elide {

Concept pull_back(Workspace& workspace, Interaction& interaction, Concept body, Symbol name) {
  const Terms& terms = workspace.terms;
  RoleBox& box = *workspace.hierarchy;
  Merging& merging = interaction.merging();
  return with_universals_at_parents(workspace, body, [&](Concept existential, Concept universal) {
    if (!mentions(terms, universal, name)) return false;
    const Role role = terms.role(universal);
    const Role back = terms.roles.inverse(terms.role(existential));
    const bool is_known = box.includes(role, back) ? box.is_simple(role) : !merging.may_take_part(back, role);
    return is_known && !merging.is_generated(role) &&
           !interaction.with(ModelChange::AttachCopy, terms.role(existential));
  });
}

}  // namespace elide
