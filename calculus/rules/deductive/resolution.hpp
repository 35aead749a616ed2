/// Uniform interpolation in ALCH: the combination rules (Zhao and others, AAAI 2019, Figs. 1 and 2), and resolution
/// under roles (Koopmann and Schmidt, FroCoS 2013), as one calculus.
///
/// Each restriction with the name inside gets a definer: Qr.F becomes Qr.D and ¬D ⊔ F (definer_form.hpp). Then the
/// loop in resolution.cpp saturates the clauses under five rules, each drawn in its file:
///
///   - resolution_on_class.cpp, if the name is a class;
///   - resolution_on_role.cpp, if it is a role;
///   - resolution_combination.cpp, which joins restrictions whose fillers have let the name resolve;
///   - resolution_counting.cpp, for ≥n and ≤m with one filler;
///   - resolution_asserted_edges.cpp, which carries what a definer says over an edge between individuals.
///
/// On clauses in the paper's reduced form this gives its nine cases, and no definer comes back; one that depends on
/// itself is a true cycle.
///
/// It is complete for the consequences in ALCH, and with inverses in ALCHI, of premises that have the name under ∃, ≥n
/// and ∀ only, and without inverses under ≤n; any construct may stand in their parts without the name. Take a model I
/// of the conclusions, and unravel it into trees below its individuals. Then:
///
///   - Each ∃r.D or ≥n r.D that is needed gets successors of its own (`ModelChange::AttachCopy`). If r is counted they
///     are shared instead, and the step is given up if the name resolves between two that a ≤n may merge, or between
///     any other restriction and one that the parent may have to meet. (Koopmann and
///     Schmidt, IJCAR 2014, go on there, and need cardinalities in the result.)
///   - Each edge that a ∀s.D applies to leads to a copy of its end, so that no element is in the definers of two
///     parents (`MoveEdges`).
///   - Asserted edges stay, so what their definers say of an individual is derived edge by edge
///     (`SeparateIndividuals`).
///   - Each ∃r.D on a role to forget gets a model of its own, which the reasoner has found (`AttachUnseenTree`).
///
/// The name's value at each element then follows from the saturated clauses, from the top of each tree down.
/// interaction.hpp decides whether the other axioms survive those changes.
///
/// With `Copies::Needed` it is the rule `el-resolution`, which is complete only for EL and ELI, but beside nominals
/// too, and has fewer cycles. I stays whole there, so the name must not resolve between universals alone.
#pragma once

#include "calculus/rules/deductive/role_context.hpp"

namespace elide {

/// The premises must have left the set, whose other clauses may justify leaving something out. So `roles`, for a role
/// name, has been worked out before. Throws `Abandon` where consequences would be lost.
Deduction forget_by_resolution(const DeductiveStep& step, const RoleContext& roles);

}  // namespace elide
