/// Forgets a role that no other role includes, whatever else is said of it. Each restriction on it gets a definer, and
/// lemmas say all that the role made of them. The definers are then forgotten as classes.
///
/// Write [∃R.C] for the definer of ∃R.C, where R is r or r⁻; ∀R.¬C becomes ¬[∃R.C]. The lemmas are of two kinds.
///
///   - The edges that the clauses force between given elements make the negative restrictions true:
///
///          T ⊑ R              C ⊑ ∃r.Self              R(a, b)
///     ───────────────     ───────────────────     ─────────────────────
///      ∃T.D ⊑ [∃R.D]       C ⊓ D ⊑ [∃R.D]          D(b) → [∃R.D](a)
///
///     T may be a chain. If R is transitive, D ⊔ [∃R.D] stands for D on the left, and likewise for the other chains
///     that have R at one end. Irreflexivity, asymmetry and disjointness are stated of these edges too.
///
///   - No element has restrictions that clash: ¬L₁ ⊔ … ⊔ ¬Lₙ, for each minimal such set (conflicts.hpp). Without a ≤n,
///     a set has one existential. What a successor's universals can see of its parent is among the Lᵢ.
///
/// It is complete for the consequences in ALCHI. In a model of the conclusions, give r the forced edges. The true
/// restrictions of an element do not clash, so the reasoner has a model in which some element has them all. Put that
/// model beside the first, and give our element the successors of that one (`ModelChange::AttachUnseenTree`). If they
/// count their predecessors, unravel the model, and let our element take the other's place. A ≤n is not allowed beside
/// forced edges, which it would count.
///
/// If other roles do see the role, role_paths.hpp adds what they see.
#pragma once

#include "calculus/rules/deductive/deduction.hpp"

namespace elide {

struct Abstraction {
  Rule rule;
  std::vector<ClauseId> conclusions{};
  std::vector<Symbol> definers{};
  bool has_universal_role = false;  ///< As in ∃∇.({b} ⊓ D). It may be gone once the definers are.
};

/// The premises must be in the set. Throws `Abandon` where consequences would be lost.
Abstraction abstract_role(const DeductiveStep& step);

}  // namespace elide
