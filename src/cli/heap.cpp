#include "src/cli/heap.hpp"

#include <climits>
#include <cstdint>
#include <cstdlib>

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

namespace elide {

void prefer_large_pages() {
#ifdef __GLIBC__
  constexpr int large_page = 2 << 20;
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    if (rlimit limit{}; getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY) return;
  }
  // NOLINTBEGIN(concurrency-mt-unsafe): there is no second thread yet.
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
  // One allocation with a vast padding reserves the addresses. They cost nothing until they are used.
  char* const start = static_cast<char*>(sbrk(0));
  mallopt(M_TOP_PAD, INT_MAX - large_page);
  void* volatile trigger = std::malloc(large_page);
  std::free(trigger);
  mallopt(M_TOP_PAD, large_page);
  // NOLINTEND(concurrency-mt-unsafe)
  char* const first = start + (large_page - reinterpret_cast<std::uintptr_t>(start) % large_page);
  char* const end = static_cast<char*>(sbrk(0));
  if (end <= first || madvise(first, static_cast<std::size_t>(end - first), MADV_HUGEPAGE) != 0) return;
  // This block is never touched or freed. It moves the top of the heap up to the first large page.
  [[maybe_unused]] static void* volatile const gap = std::malloc(static_cast<std::size_t>(first - start));
#endif
}

}  // namespace elide
