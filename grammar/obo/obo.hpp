/// The OBO flat file format 1.4, by its mapping to OWL 2 and as the OWL API reads it. Format 1.2 is a part of it.
#pragma once

#include "grammar/text/reading.hpp"
#include "grammar/text/writing.hpp"

namespace elide {

void read_obo(const Reading& reading);

/// In the OWL API's order. A line is written only if it is read back as its axiom; the rest goes into `owl-axioms`.
void write_obo(const Writing& writing);

}  // namespace elide
