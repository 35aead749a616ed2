/// How the program gets its memory. The library leaves that to its caller.
#pragma once

#include <cstddef>
#include <thread>

namespace elide {

/// Asks for a heap of large pages, which is never given back. On a large ontology the faults of small pages take a
/// third of the time.
void prefer_large_pages();

/// Has another thread ask the system for the next pages of that heap, so that the work does not wait for them. In a
/// virtual machine that wait can be a fifth of the time. The thread ends with the returned object at the latest.
[[nodiscard]] std::jthread prepare_pages(std::size_t bytes);

}  // namespace elide
