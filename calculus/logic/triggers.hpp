/// When is a clause worth looking at in a proof? (Absorption, as in tableau reasoners.)
///
/// A ⊑ C says nothing about an element until it is known to be an A, and ∃r.B ⊑ C nothing until it has an
/// r-successor. A trigger is such a term: a name, a nominal, a negated name, ∃r.⊤, or ⊤ for "always".
#pragma once

#include "calculus/logic/terms.hpp"

namespace elide {

/// A quick proof uses only the first tier. The second holds what would drown it: thousands of definitions can share
/// one genus.
enum class Tier : std::uint8_t { First, Second };

struct Trigger {
  Concept term;
  Tier tier;
};

/// Puts the triggers of a clause in the place of what `found` holds.
void find_triggers(Terms& terms, Concept body, std::vector<Trigger>& found);

}  // namespace elide
