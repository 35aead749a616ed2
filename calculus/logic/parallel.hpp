/// Spreads pieces of work that do not depend on each other over some threads.
#pragma once

#include <cstddef>
#include <functional>

namespace elide {

/// Calls `work(thread, piece)` once for each piece. Thread 0 is the caller's. If a call throws, no further piece is
/// begun, and the exception is thrown here. If no thread can be started, the caller does it all.
void in_parallel(unsigned threads, std::size_t pieces, const std::function<void(unsigned, std::size_t)>& work);

}  // namespace elide
