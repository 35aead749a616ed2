/// Seeded random ontologies that use the whole of OWL 2 EL or of OWL 2 DL.
#pragma once

#include "tests/support/dice.hpp"
#include "tests/support/problems.hpp"

namespace elide::test {

enum class OwlProfile : std::uint8_t { El, Dl };

/// Three to seven axioms that are in the profile together, as `owl` lines of a problem file. The classes are A to D,
/// and the roles r, s and t.
Strings draw_ontology(Dice& dice, OwlProfile profile);

/// Empty if the ontology is in the profile, or else what is not.
std::string profile_violation(const Ontology& ontology, OwlProfile profile);

}  // namespace elide::test
