/// Forgetting in ELI (Efficient Computation of Signature-Restricted Views for Semantic Web Ontologies, Figs. 1 and 2),
/// made complete, and extended to ⊥, ranges, role inclusions, transitivity and chains.
///
/// It is complete for the consequences in EL, and with inverses in ELI, of Horn premises. Take a model I of the result.
/// Give the name its least value there, and wherever C ⊑ ∃r.F applies, with the name in ∃r.F, attach a new tree: the
/// least model of F. The conclusions make that tree map into I, so each class of ELI has the same old elements as
/// before. The other axioms may be in any logic, under three conditions:
///
///   - The reasoner finds each tree with no choice and no doubt, whatever its parent may tell it.
///   - Each successor in a tree that learns something from the name is made by a Horn clause.
///   - All axioms survive `ModelChange::AttachTree` (interaction.hpp).
///
/// The rules write down what can be seen of those trees:
///
///   - In a condition, the name is replaced in all ways by the conditions of its lower bounds (IR1 to IR3,
///     eli_conditions.cpp).
///   - A part ∃s.T of a condition is also replaced by each C whose tree satisfies it, or by ∃u.C where the path u
///     leads into the tree (IR5, IR6, IR8 to IR13, eli_successors.cpp).
///   - In a head, each node of the tree gets the heads of the premises whose conditions hold of it (IR4, IR7,
///     eli_heads.cpp).
///
/// The paper asks what holds of F alone. With inverse roles the parent tells the tree things too, so here each rule is
/// also applied with every set of facts about the parent that makes a difference, and those join the condition
/// (eli_parent_facts.cpp).
///
/// The normal forms of the paper name each nested part with a definer. The walk over conditions and heads does the
/// same in place; only a node of a tree gets one, so that a cycle shows.
#pragma once

#include "calculus/rules/deductive/deduction.hpp"

namespace elide {

/// The premises must be in the set. The rule is `Ackermann` or `RoleAckermann` if no tree was needed. Throws `Abandon`
/// if a premise is not Horn, or one of the conditions fails.
Deduction forget_in_eli(const DeductiveStep& step);

}  // namespace elide
