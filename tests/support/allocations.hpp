/// Counts the allocations of this thread, as a measure of work that does not depend on the machine or on the engine's
/// own count. The tests replace the global operator new for it.
#pragma once

#include <cstddef>

namespace elide::test {

/// While it lives, an allocation beyond `most` since the last reset() throws std::bad_alloc.
class AllocationLimit {
 public:
  explicit AllocationLimit(std::size_t most);
  AllocationLimit(const AllocationLimit&) = delete;
  AllocationLimit& operator=(const AllocationLimit&) = delete;
  ~AllocationLimit();

  void reset() const;

 private:
  std::size_t most_;
};

}  // namespace elide::test
