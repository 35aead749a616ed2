/// Storage for shared values: an arena whose spans stay valid, and a table that finds a value's id by its hash.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <memory>
#include <new>
#include <span>
#include <vector>

#include "calculus/logic/containers.hpp"
#include "calculus/logic/ids.hpp"
#include "calculus/logic/large_vector.hpp"

namespace elide {

constexpr std::uint64_t mix(std::uint64_t seed, std::uint64_t value) {
  const std::uint64_t product = (seed ^ value) * 0x9E3779B97F4A7C15ULL + 0x632BE59BD9B4E019ULL;
  return product ^ (product >> 29U);
}

template <class Id>
constexpr std::uint64_t mix_all(std::uint64_t seed, std::span<const Id> ids) {
  for (const Id id : ids) seed = mix(seed, index(id));
  return seed;
}

template <class T>
class Arena {
 public:
  /// A copy of the values that lives as long as the arena.
  std::span<const T> store(std::span<const T> values) {
    if (values.empty()) return {};
    T* const copy = allocate(values.size());
    for (std::size_t at = 0; at < values.size(); ++at) copy[at] = values[at];
    return {copy, values.size()};
  }

  /// Room for values, which are not initialised.
  T* allocate(std::size_t count) {
    if (blocks_.empty() || count > capacity_ - used_) [[unlikely]] {
      capacity_ = std::max(count, std::clamp(2 * capacity_, smallest_block, largest_block));
      blocks_.push_back(std::make_unique_for_overwrite<T[]>(capacity_));
      used_ = 0;
    }
    return blocks_.back().get() + std::exchange(used_, used_ + count);
  }

  Arena() = default;
  ~Arena() = default;
  Arena(Arena&&) noexcept = default;
  Arena& operator=(Arena&&) noexcept = default;
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;

 private:
  static constexpr std::size_t smallest_block = 1024 / sizeof(T);
  static constexpr std::size_t largest_block = 65536 / sizeof(T);

  std::vector<std::unique_ptr<T[]>> blocks_;
  std::size_t capacity_ = 0;  ///< These two are of the last block.
  std::size_t used_ = 0;
};

/// An arena for lists that are found by a number of 32 bits, which is half the size of a pointer.
template <class T>
class NumberedArena {
 public:
  /// The number of the first of so many values, which are not initialised.
  std::uint32_t allocate(std::size_t count) {
    if (count > starts_.size() * page_size - used_ || starts_.empty()) [[unlikely]]
      add_block(count);
    return static_cast<std::uint32_t>(std::exchange(used_, used_ + count));
  }

  /// The address stays valid.
  [[nodiscard]] T* at(std::uint32_t number) const { return starts_[number / page_size] + number % page_size; }

 private:
  static constexpr std::size_t page_size = 4096;

  void add_block(std::size_t count) {
    const std::size_t pages = count / page_size + 1;
    used_ = starts_.size() * page_size;
    if (used_ + pages * page_size > UINT32_MAX) throw std::bad_alloc();
    blocks_.push_back(std::make_unique_for_overwrite<T[]>(pages * page_size));
    for (std::size_t page = 0; page < pages; ++page) starts_.push_back(blocks_.back().get() + page * page_size);
  }

  std::vector<std::unique_ptr<T[]>> blocks_;
  std::vector<T*> starts_;  ///< Of each page.
  std::size_t used_ = 0;
};

/// Open addressing over ids. The values themselves live with the caller, who says when two are equal.
template <class Id>
class InternTable {
 public:
  template <class Equals>
  [[nodiscard]] Id find(std::uint64_t hash, Equals equals) const {
    return slots_[probe(fold(hash), equals)].id;
  }

  /// Fetches the slot into the cache, for a search that is to come.
  void prefetch(std::uint64_t hash) const { __builtin_prefetch(&slots_[fold(hash) & (slots_.size() - 1)]); }

  /// The id for which `equals` holds, or else the one that `make` returns. `make` must not use this table.
  template <class Equals, class Make>
  Id intern(std::uint64_t hash, Equals equals, Make make) {
    Slot& slot = slots_[probe(fold(hash), equals)];
    if (slot.id != none<Id>) return slot.id;
    const Id id = make();
    slot = {fold(hash), id};
    if (++count_ > most_) enlarge();
    return id;
  }

  /// The same for a value with an anchor: a small number that equal values share, such as the id of their newest part.
  /// The first values of each anchor are filed under it. Neighbouring anchors tend to be used together, so this spares
  /// a large table most of its cache misses.
  template <class Equals, class Make>
  Id intern_near(std::size_t anchor, std::uint64_t hash, Equals equals, Make make) {
    for (Slot& slot : anchored_[static_cast<Id>(anchor)]) {
      if (slot.id == none<Id>) return (slot = {fold(hash), make()}).id;
      if (slot.hash == fold(hash) && equals(slot.id)) return slot.id;
    }
    return intern(hash, equals, make);
  }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    Id id = none<Id>;
  };

  static std::uint32_t fold(std::uint64_t hash) { return static_cast<std::uint32_t>(hash ^ (hash >> 32U)); }

  template <class Equals>
  [[nodiscard]] std::size_t probe(std::uint32_t hash, Equals equals) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = hash & mask;
    while (slots_[at].id != none<Id> && !(slots_[at].hash == hash && equals(slots_[at].id))) at = (at + 1) & mask;
    return at;
  }

  /// A large table is filled to three quarters, and a small one to a half.
  void enlarge() {
    const std::size_t size = slots_.size() * (slots_.size() < 65536 ? 4 : 2);
    most_ = size / 4 * (size > 1'000'000 ? 3 : 2);
    const LargeVector<Slot> old = std::exchange(slots_, LargeVector<Slot>(size));
    for (const Slot& slot : old) {
      if (slot.id != none<Id>) slots_[probe(slot.hash, [](Id) { return false; })] = slot;
    }
  }

  LargeVector<Slot> slots_{64};
  std::size_t count_ = 0;
  std::size_t most_ = 32;
  SparseIdVector<Id, std::array<Slot, 2>> anchored_;
};

}  // namespace elide
