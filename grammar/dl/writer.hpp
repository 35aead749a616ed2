/// Writes an ontology as a problem file. Nothing is lost: what the notation cannot say goes on an `owl` line.
#pragma once

#include "calculus/logic/ontology.hpp"
#include "grammar/text/output.hpp"

namespace elide {

void write_dl(const Ontology& ontology, Output& out);

}  // namespace elide
