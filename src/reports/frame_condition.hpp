/// A frame condition as a textbook prints it: ∀x∀y∀z (R(x,y) ∧ R(y,z) → R(x,z)).
#pragma once

#include <string>

#include "grammar/formulas/printer.hpp"
#include "grammar/text/source.hpp"
#include "src/reports/derivation.hpp"
#include "src/tasks/correspondence.hpp"

namespace elide {

/// With a line end. In TPTP it is one `fof`, after the definitions of its fixpoints, and in LaTeX one displayed
/// formula.
std::string printed(Correspondence& found, fo::Formula condition, fo::Style style, Warnings& warnings);

/// The SZS status, why no first-order condition was found, and the one with fixpoints if there is one.
std::string failure_text(Correspondence& found, const Symbols& symbols);

/// The correspondence must have a trace. The ontology is the one whose store holds the formula.
Narrative derivation_of(Correspondence& found, const Ontology& ontology, Expr formula);

}  // namespace elide
