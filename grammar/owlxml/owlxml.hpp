/// The XML serialization of OWL 2, with SWRL rules as the OWL API writes them.
///
/// Its elements are the constructs of the functional syntax, so the same table is its grammar.
#pragma once

#include "grammar/text/reading.hpp"
#include "grammar/text/writing.hpp"

namespace elide {

void read_owl_xml(const Reading& reading);
void write_owl_xml(const Writing& writing);

}  // namespace elide
