/// OBO Graphs JSON, with the fields and the layout that ROBOT writes.
#pragma once

#include "grammar/text/reading.hpp"
#include "grammar/text/writing.hpp"

namespace elide {

void read_obographs(const Reading& reading);

/// The format holds only a part of OWL. Warnings count what is left out or changed.
void write_obographs(const Writing& writing);

}  // namespace elide
