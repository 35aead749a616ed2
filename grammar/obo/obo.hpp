/// The OBO flat file format 1.4, by its mapping to OWL 2 and as the OWL API reads it. Format 1.2 is a part of it.
#pragma once

#include "grammar/text/reading.hpp"

namespace elide {

void read_obo(const Reading& reading);

}  // namespace elide
