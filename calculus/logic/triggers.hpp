/// When is a clause worth looking at in a proof? (Absorption, as in tableau reasoners.)
///
/// A ⊑ C says nothing about an element until it is known to be an A, and ∃r.B ⊑ C nothing until it has an
/// r-successor. A trigger is such a term: a name, a nominal, a negated name, ∃r.⊤, or ⊤ for "always".
#pragma once

#include "calculus/logic/terms.hpp"

namespace elide {

/// A told clause says something of every element in its trigger, with no further condition. A quick proof also uses the
/// conditional ones. The last tier holds what would drown it: thousands of definitions can share one genus.
enum class Tier : std::uint8_t { Told, Conditional, Remote };

inline constexpr std::array all_tiers{Tier::Told, Tier::Conditional, Tier::Remote};

struct Trigger {
  Concept term;
  Tier tier;
};

/// Puts the triggers of a clause in the place of what `found` holds.
void find_triggers(Terms& terms, Concept body, std::vector<Trigger>& found);

}  // namespace elide
