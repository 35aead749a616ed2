/// What a successor says of its neighbours is said of its parent, if it needs no other neighbour of that kind.
///
///          ∃R.D[∀S.C]                                  ∃R.D[∀S.C]
///     ──────────────────────────  R⁻ ⊑ S, S simple    ────────────  R⁻ takes no part in S
///      ∃R.D[⊤] ⊓ (C ⊔ ∃R.D[⊥])                          ∃R.D[⊤]
///
/// In both, ∀S.C is under no restriction in D, and no axiom asks for a successor over a role that takes part in S.
///
/// It is complete for the consequences in ELI. In a model of the conclusion, give the successor a twin that has only
/// the edges that are needed (`ModelChange::AttachCopy`, `Copies::Needed`). The twin's only S-successor is its parent.
///
/// Surfacing leaves such universals wherever a forgotten class was part of a definition. They put the other classes of
/// that definition on cycles, which are real in ALCI but not in ELI.
#pragma once

#include "calculus/rules/deductive/interaction.hpp"

namespace elide {

/// The clause without the universals that hold the name, as far as the rule applies.
Concept pull_back(Workspace& workspace, Interaction& interaction, Concept body, Symbol name);

}  // namespace elide
