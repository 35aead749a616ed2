/// How the program gets its memory. The library leaves that to its caller.
#pragma once

#include <atomic>
#include <cstddef>
#include <thread>

namespace elide {

/// Asks for a heap of large pages, which is never given back. On a large ontology the faults of small pages take a
/// third of the time.
void prefer_large_pages();

/// Has another thread ask the system for the next pages of that heap, so that the work does not wait for them. In a
/// virtual machine that wait can be a fifth of the time.
class PagePreparer {
 public:
  PagePreparer();
  PagePreparer(const PagePreparer&) = delete;
  PagePreparer& operator=(const PagePreparer&) = delete;
  ~PagePreparer();

  /// Tells it how far the heap is used. It is for the thread that made this, to be called many times a second.
  void keep_ahead();

 private:
  void prepare();

  char* first_ = nullptr;
  std::atomic<std::ptrdiff_t> wanted_ = 0;  ///< Bytes from `first_` on. Negative at the end.
  std::jthread thread_;
};

}  // namespace elide
