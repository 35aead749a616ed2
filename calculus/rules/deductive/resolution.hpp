/// Uniform interpolation in ALCH: the combination rules (Zhao and others, AAAI 2019, Figs. 1 and 2), and resolution
/// under roles (Koopmann and Schmidt, FroCoS 2013), as one calculus.
///
/// Each restriction with the name inside gets a definer: Qr.F becomes Qr.D and ¬D ⊔ F. Then:
///
///      C ⊔ A    E ⊔ ¬A        C ⊔ ∃r.D    E₁ ⊔ ∀r.F₁ … Eₙ ⊔ ∀r.Fₙ        C ⊔ Qr.D₁    E ⊔ ∀s.D₂
///     ─────────────────      ────────────────────────────────────      ────────────────────────
///           C ⊔ E                      C ⊔ E₁ ⊔ … ⊔ Eₙ                   C ⊔ E ⊔ Qr.(D₁ ⊓ D₂)
///
/// The first is for a class A. The second is for a role r, and each minimal set in which D ⊓ F₁ ⊓ … ⊓ Fₙ cannot hold
/// under the whole ontology. The third, with r below s, is applied only once a clause without the name has ¬D₁ ⊔ ¬D₂,
/// that is, only where it has let the name resolve. On clauses in the paper's reduced form this gives its nine cases,
/// and no definer comes back; one that depends on itself is a true cycle.
///
/// It is complete for the consequences in ALCH, and with inverses in ALCHI, of premises in SHI with assertions; other
/// constructs may stand in their parts without the name. Take a model I of the conclusions. Then:
///
///   - Each ∃r.D that is needed gets a successor of its own, in a new copy of I (`ModelChange::AttachCopy`).
///   - Each edge that a ∀s.D applies to is moved to a copy of its end, so that no element is in the definers of two
///     parents (`MoveEdges`). With inverse roles the universal is turned round instead, so that it holds no name.
///   - Asserted edges stay, so what their definers say of an individual is derived edge by edge
///     (`SeparateIndividuals`).
///   - Each ∃r.D on a role to forget gets a model of its own, which the reasoner has found (`AttachUnseenTree`).
///
/// The name's value at each element then follows from the saturated clauses. interaction.hpp decides whether the other
/// axioms survive those changes.
#pragma once

#include "calculus/rules/deductive/role_context.hpp"

namespace elide {

/// `premises` are all the clauses with the name. They must have left the set, whose other clauses may justify leaving
/// something out; so `roles`, for a role name, has been worked out before. Throws `Abandon` if the rule is not right.
Deduction forget_by_resolution(Workspace& workspace, std::span<const ClauseId> premises, Symbol name,
                               const RoleContext& roles, DeductionLimits limits);

}  // namespace elide
