/// Skolemization (Zhao and Schmidt, ISWC 2015, Fig. 3): names the element that an existential restriction asks for.
///
///              C ⊔ ∃R.D
///     ─────────────────────────────    pivot not in C, and in D
///      C ⊔ ∃R.{b}    ¬{b} ⊔ D ⊔ ∀∇.C
///
/// One element must do for all who need it. That is so if C has a disjunct ¬{a} (the paper's rule is C = ¬{a}, where
/// ∀∇.C is ⊥), or if R is ∇; b is then new. It is also so if D has a conjunct {b}. Exact, up to the new individual,
/// unless a key or a SWRL rule could apply to it; so beside those none is made.
#pragma once

#include <array>
#include <optional>

#include "calculus/logic/clause.hpp"
#include "calculus/logic/symbols.hpp"

namespace elide {

struct Skolemized {
  std::array<Concept, 2> clauses;
  bool made_individual;
};

/// With no `symbols` it applies only where no new individual is needed.
std::optional<Skolemized> skolemize(Terms& terms, Concept body, Pivot pivot, Symbols* symbols);

}  // namespace elide
