/// How the program gets its memory. The library leaves that to its caller.
#pragma once

namespace elide {

/// Asks for a heap of large pages, which is never given back. On a large ontology the faults of small pages take a
/// third of the time.
void prefer_large_pages();

}  // namespace elide
