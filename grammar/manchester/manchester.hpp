/// The Manchester syntax of OWL 2, with SWRL rules as the OWL API writes them.
///
/// The syntax has no place for some axioms, such as an inclusion with a complex left side. Each of those is written
/// in functional syntax on a `#owl` comment line. Where an axiom with the same meaning can be written, it stands in
/// for other tools, and the reader here swaps it back.
#pragma once

#include "grammar/text/reading.hpp"
#include "grammar/text/writing.hpp"

namespace elide {

void read_manchester(const Reading& reading);
void write_manchester(const Writing& writing);

}  // namespace elide
