#include "tests/support/allocations.hpp"

#include <cstdint>
#include <cstdlib>
#include <new>

namespace elide::test {
namespace {

thread_local std::size_t allocations_left = SIZE_MAX;

[[maybe_unused]] void* allocate(std::size_t size) {
  if (allocations_left-- == 0) throw std::bad_alloc();  // The count wraps round, so the unwinding may allocate.
  void* const memory = std::malloc(size == 0 ? 1 : size);
  if (memory == nullptr) throw std::bad_alloc();
  return memory;
}

}  // namespace

AllocationLimit::AllocationLimit(std::size_t most) : most_(most) { reset(); }

AllocationLimit::~AllocationLimit() { allocations_left = SIZE_MAX; }

void AllocationLimit::reset() const { allocations_left = most_; }

}  // namespace elide::test

#ifdef __has_feature
#if __has_feature(thread_sanitizer)
#define ELIDE_SANITIZER_HAS_OPERATOR_NEW
#endif
#endif

// The thread sanitizer's own operators cannot be replaced, so under it nothing is counted.
#ifndef ELIDE_SANITIZER_HAS_OPERATOR_NEW
// These stay out of line, or the compiler would take each free() for a mismatch with operator new.
[[gnu::noinline]] void* operator new(std::size_t size) { return elide::test::allocate(size); }
[[gnu::noinline]] void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return std::malloc(size == 0 ? 1 : size);
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }
#endif
