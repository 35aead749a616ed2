/// Large blocks of memory, on large pages. On a large ontology the faults of small pages take a fifth of the time.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <map>
#include <new>

namespace elide {

/// First fit over regions that it maps itself. It takes no lock, and never calls `operator new`.
class BlockHeap {
 public:
  /// Each block begins at a multiple of this.
  static constexpr std::size_t granule = 4096;

  BlockHeap() = default;
  BlockHeap(const BlockHeap&) = delete;
  BlockHeap& operator=(const BlockHeap&) = delete;
  ~BlockHeap();

  /// Null if the system has no room.
  void* allocate(std::size_t bytes);

  /// False if the block is not of this heap.
  bool release(void* block);

  [[nodiscard]] std::size_t mapped_bytes() const { return mapped_; }

 private:
  template <class Value>
  struct Malloc {
    using value_type = Value;
    Value* allocate(std::size_t count) {
      void* const room = std::malloc(count * sizeof(Value));
      if (room == nullptr) throw std::bad_alloc();
      return static_cast<Value*>(room);
    }
    void deallocate(Value* values, std::size_t /*count*/) { std::free(values); }

    Malloc() = default;
    template <class Other>
    explicit Malloc(const Malloc<Other>& /*other*/) {}
    friend bool operator==(const Malloc&, const Malloc&) = default;
  };

  /// From the start of each run of bytes to its length.
  using Runs = std::map<char*, std::size_t, std::less<>, Malloc<std::pair<char* const, std::size_t>>>;

  Runs::iterator map_region(std::size_t bytes);
  Runs::iterator merged(Runs::iterator run);
  void give_back();

  Runs used_;
  Runs free_;
  std::size_t used_bytes_ = 0;
  std::size_t mapped_ = 0;
  std::size_t released_ = 0;  ///< Since give_back() has last gone through the free runs.
};

}  // namespace elide
