/// Resolution on a class (Koopmann and Schmidt, FroCoS 2013).
///
///      C ⊔ A    E ⊔ ¬A
///     ─────────────────    A is the name to forget
///           C ⊔ E
///
/// An A below a role is reached too, since the definer form has put it in a clause ¬D ⊔ … ⊔ A. A conclusion can so be
/// about several definers, and is then taken up by resolution_combination.cpp.
#include "calculus/rules/deductive/resolution_rules.hpp"

namespace elide {

void ResolutionRules::resolve_on_class() { add_lemma({.literals = {terms_.name(name_), negate(terms_.name(name_))}}); }

}  // namespace elide
