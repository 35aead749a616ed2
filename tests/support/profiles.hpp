/// Checks an ontology against two W3C recommendations: the global restrictions of OWL 2 DL (Structural Specification,
/// section 11), and the EL profile (Profiles, section 2).
///
/// Declarations, which the writers add, are not asked for. Datatype definitions and lexical forms are not checked.
#pragma once

#include <string>

#include "calculus/logic/ontology.hpp"

namespace elide::test {

/// Empty if the ontology is in OWL 2 DL, or else a restriction that it breaks.
std::string dl_violation(const Ontology& ontology);

/// The same for OWL 2 EL, which has the restrictions of OWL 2 DL too.
std::string el_violation(const Ontology& ontology);

}  // namespace elide::test
