#include "src/cli/heap.hpp"

#include <climits>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <system_error>

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

namespace elide {
namespace {

constexpr int large_page = 2 << 20;

/// Less than this is not worth a thread, and a free block of this size can only be at the top of the heap.
constexpr std::size_t many_bytes = std::size_t{8} * large_page;

char* next_large_page(char* address) {
  return address + (large_page - reinterpret_cast<std::uintptr_t>(address) % large_page);
}

}  // namespace

void prefer_large_pages() {
#ifdef __GLIBC__
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    if (rlimit limit{}; getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY) return;
  }
  // NOLINTBEGIN(concurrency-mt-unsafe): there is no second thread yet.
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
  // One allocation with a vast padding reserves the addresses. They cost nothing until they are used.
  mallopt(M_TOP_PAD, INT_MAX - large_page);
  void* volatile trigger = std::malloc(large_page);
  char* const start = static_cast<char*>(trigger);
  std::free(trigger);
  mallopt(M_TOP_PAD, large_page);
  // NOLINTEND(concurrency-mt-unsafe)
  // The allocation has touched its own end, and memory that has a small page gets no large one.
  char* const first = next_large_page(start + large_page + sizeof(std::max_align_t));
  char* const end = static_cast<char*>(sbrk(0));
  if (end <= first || madvise(first, static_cast<std::size_t>(end - first), MADV_HUGEPAGE) != 0) return;
  // This block is never touched or freed. It moves the top of the heap up to the first large page.
  [[maybe_unused]] static void* volatile const gap = std::malloc(static_cast<std::size_t>(first - start));
#endif
}

std::jthread prepare_pages([[maybe_unused]] std::size_t bytes) {
#if defined(__GLIBC__) && defined(MADV_POPULATE_WRITE)
  if (bytes < many_bytes) return {};
  void* volatile probe = std::malloc(many_bytes);
  char* const first = next_large_page(static_cast<char*>(probe));
  std::free(probe);
  // Only the heap of large pages has so much room before its end.
  const auto start = reinterpret_cast<std::uintptr_t>(first);
  if (start <= large_page || start + bytes > reinterpret_cast<std::uintptr_t>(sbrk(0))) return {};
  try {
    return std::jthread([first, bytes](const std::stop_token& stop) {
      for (std::size_t done = 0; done + large_page <= bytes && !stop.stop_requested(); done += large_page) {
        if (madvise(first + done, large_page, MADV_POPULATE_WRITE) != 0) return;
      }
    });
  } catch (const std::system_error&) {
    // The pages come when they are first used.
  }
#endif
  return {};
}

}  // namespace elide
