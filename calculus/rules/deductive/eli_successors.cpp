/// IR5, IR6 and IR8 to IR13: an existential in a condition is satisfied by the successor that a head asks for.
///
///      C ⊑ ∃R.(A ⊓ D)    ∃S.(A ⊓ E) ⊓ F ⊑ G
///     ──────────────────────────────────────    for a class A; the input implies R ⊑ S and A ⊓ D ⊑ E
///                   C ⊓ F ⊑ G
///
///      C ⊑ ∃R.D    ∃S.E ⊓ F ⊑ G
///     ──────────────────────────    for a role r, with R and S among r and r⁻; the input implies ∃R.D ⊑ ∃S.E
///             C ⊓ F ⊑ G
///
/// The paper numbers each choice of directions:
///
///      R          S          class    role
///      name       name       IR5      IR10
///      name       inverse    IR6      IR11
///      inverse    name       IR8      IR12
///      inverse    inverse    IR9      IR13
///
/// Here they are one rule, which asks whether the head's existential implies the condition's. (As printed, the side
/// condition of IR13 lacks the inverse on its left.) With transitivity or chains, a path u can lead to the element in
/// C and go on into its tree; then ∃u.C takes the place of C.
#include <algorithm>

#include "calculus/rules/deductive/eli_rules.hpp"

namespace elide {

/// Adds the variants of `term`, a part ∃S.T of a condition, that come from the trees which satisfy it.
void EliRules::replace_by_tree_conditions(Variants& found, Concept term, unsigned edges) {
  for (const TreeSeed& seed : seeds_) {
    for (const PathPrefix& prefix : leads_into(seed.existential, term)) {
      if (!satisfies(prefix, seed.existential, seed.facts, term)) continue;
      const Variants conditions = variants(seed.condition, edges + (prefix.links.empty() ? 0 : 1));
      if (prefix.is_endless && !conditions.empty()) {
        // A chain that leads back to its own role is a cycle too: each turn gives another conclusion.
        give_up({.cause = Cause::Cycle, .clauses = {seed.premise}, .reason = Reason::EndlessPaths});
      }
      add_edges(found, prefix.links, conditions, {&seed.premise, 1});
    }
  }
}

/// The beginnings of the paths of `part` that could go on into the tree.
std::span<const PathPrefix> EliRules::leads_into(Concept existential, Concept part) {
  if (!workspace_.hierarchy->takes_part(terms_.role(existential), terms_.role(part))) return {};
  return prefixes(terms_.role(part));
}

/// The side condition: is an element in `part` if the path `prefix` leads from it to the parent of this tree?
bool EliRules::satisfies(const PathPrefix& prefix, Concept existential, Concept facts, Concept part) {
  if (std::ranges::any_of(prefix.links, [&](Role link) { return terms_.roles.mentions(link, name_); })) return false;
  const bool is_below = workspace_.hierarchy->includes(terms_.role(part), terms_.role(existential));
  if (is_below && prefix.links.empty() &&
      std::ranges::includes(terms_.conjuncts(terms_.filler(existential)), terms_.conjuncts(terms_.filler(part)))) {
    return true;
  }
  return implies(terms_.some_along(prefix.links, terms_.both(existential, facts)), part);
}

}  // namespace elide
