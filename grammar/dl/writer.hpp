/// Writes an ontology as a problem file. Nothing is lost: what the notation cannot say goes on an `owl` line.
#pragma once

#include "grammar/text/writing.hpp"

namespace elide {

void write_dl(const Writing& writing);

}  // namespace elide
