#include "src/cli/heap.hpp"

#include <algorithm>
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

/// A free block of this size is nearly always the top of the heap.
constexpr std::size_t many_bytes = std::size_t{8} * large_page;

char* next_large_page(char* address) {
  return address + (large_page - reinterpret_cast<std::uintptr_t>(address) % large_page);
}

/// So much is prepared beyond what is used.
constexpr std::ptrdiff_t lead = std::ptrdiff_t{12} * large_page;

char* top_of_heap() {
  void* volatile probe = std::malloc(many_bytes);
  char* const top = next_large_page(static_cast<char*>(probe));
  std::free(probe);
  return top;
}

/// Only the heap of large pages has so much room before its end.
bool has_room_after(const char* top) {
  const auto start = reinterpret_cast<std::uintptr_t>(top);
  return start > large_page && start + lead <= reinterpret_cast<std::uintptr_t>(sbrk(0));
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

PagePreparer::PagePreparer() : first_(top_of_heap()) {
  if (!has_room_after(first_)) return;
  wanted_ = lead;
  try {
    thread_ = std::jthread([this] { prepare(); });
  } catch (const std::system_error&) {
    // The pages come when they are first used.
  }
}

PagePreparer::~PagePreparer() {
  wanted_ = -1;
  wanted_.notify_one();
}

void PagePreparer::keep_ahead() {
  if (!thread_.joinable()) return;
  const char* const top = top_of_heap();
  if (top - first_ + lead <= wanted_ || !has_room_after(top)) return;
  wanted_ = top - first_ + lead;
  wanted_.notify_one();
}

void PagePreparer::prepare() {
#ifdef MADV_POPULATE_WRITE
  std::ptrdiff_t done = 0;
  for (std::ptrdiff_t wanted = wanted_; wanted >= 0; wanted = wanted_) {
    if (done >= wanted) {
      wanted_.wait(wanted);
      continue;
    }
    // What the work has passed has its pages, or needs none.
    done = std::max(done, wanted - lead);
    if (madvise(first_ + done, large_page, MADV_POPULATE_WRITE) != 0) return;
    done += large_page;
  }
#endif
}

}  // namespace elide
