/// The module's own `operator new`, which takes large blocks from a BlockHeap and leaves the rest to malloc.
///
/// The host's allocator and its settings stay as they are. The module has its own copy of the C++ library, shares no
/// table with other pybind11 modules and exports only its entry point, so no other code ever frees one of its blocks.
/// The forms for arrays and without exceptions call these.
#include <mutex>

#include <pthread.h>

#include "src/python/block_heap.hpp"

namespace {

constexpr std::size_t smallest_block = 2 * elide::BlockHeap::granule;

std::mutex heap_mutex;

/// It is never destroyed, since a thread may still be at work when the interpreter ends.
elide::BlockHeap& heap() {
  alignas(elide::BlockHeap) static char room[sizeof(elide::BlockHeap)];  // NOLINT(modernize-avoid-c-arrays)
  static auto* const made = new (room) elide::BlockHeap;
  return *made;
}

/// A child process must not inherit a lock that another thread holds.
[[maybe_unused]] const int fork_handlers =
    pthread_atfork([] { heap_mutex.lock(); }, [] { heap_mutex.unlock(); }, [] { heap_mutex.unlock(); });

}  // namespace

void* operator new(std::size_t bytes) {
  if (bytes >= smallest_block) {
    const std::lock_guard lock(heap_mutex);
    if (void* const block = heap().allocate(bytes)) return block;
  }
  void* const block = std::malloc(bytes == 0 ? 1 : bytes);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void operator delete(void* block) noexcept {
  if (block != nullptr && reinterpret_cast<std::uintptr_t>(block) % elide::BlockHeap::granule == 0) {
    const std::lock_guard lock(heap_mutex);
    if (heap().release(block)) return;
  }
  std::free(block);
}

void operator delete(void* block, std::size_t /*bytes*/) noexcept { operator delete(block); }
