/// A vector for the tables that grow with an input. Once it is large it grows without a copy, so it never takes twice
/// its size, and its memory goes back to the system when it dies.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <type_traits>
#include <utility>

#include "calculus/logic/ids.hpp"

namespace elide {

/// Bytes that are not initialised.
class Pages {
 public:
  Pages() = default;
  Pages(Pages&& other) noexcept : data_(std::exchange(other.data_, nullptr)), size_(std::exchange(other.size_, 0)) {}
  Pages& operator=(Pages&& other) noexcept {
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    return *this;
  }
  Pages(const Pages&) = delete;
  Pages& operator=(const Pages&) = delete;
  ~Pages();

  /// To at least this size, and at least twice the present one. The bytes are kept, but may move.
  void grow(std::size_t least);

  [[nodiscard]] void* data() const { return data_; }
  [[nodiscard]] std::size_t size() const { return size_; }

 private:
  void* data_ = nullptr;
  std::size_t size_ = 0;
};

/// Its index is a number or an id.
template <class Value, class Id = std::size_t>
class LargeVector {
 public:
  LargeVector() = default;
  explicit LargeVector(std::size_t size) { resize(size); }
  LargeVector(const LargeVector& other) {
    reserve(other.size_);
    std::uninitialized_copy(other.begin(), other.end(), begin());
    size_ = other.size_;
  }
  LargeVector(LargeVector&& other) noexcept : pages_(std::move(other.pages_)), size_(std::exchange(other.size_, 0)) {}
  LargeVector& operator=(LargeVector other) noexcept {
    std::swap(pages_, other.pages_);
    std::swap(size_, other.size_);
    return *this;
  }
  ~LargeVector() { static_assert(std::is_trivially_copyable_v<Value>); }

  Value& operator[](Id id) { return begin()[index(id)]; }
  const Value& operator[](Id id) const { return begin()[index(id)]; }

  /// The entry for `id`, after growing the vector with default values to hold it.
  Value& grow(Id id) {
    if (!holds(id)) [[unlikely]]
      resize(index(id) + 1 + std::min<std::size_t>(index(id) / 4, 1024));
    return begin()[index(id)];
  }

  Id push(Value value) {
    reserve(size_ + 1);
    std::construct_at(end(), value);
    return static_cast<Id>(size_++);
  }

  void reserve(std::size_t count) {
    if (count * sizeof(Value) > pages_.size()) [[unlikely]]
      pages_.grow(count * sizeof(Value));
  }

  [[gnu::noinline]] void resize(std::size_t size) {
    reserve(size);
    if (size > size_) std::uninitialized_fill(end(), begin() + size, Value{});
    size_ = size;
  }

  [[nodiscard]] bool holds(Id id) const { return index(id) < size_; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }

  Value* begin() { return static_cast<Value*>(pages_.data()); }
  Value* end() { return begin() + size_; }
  [[nodiscard]] const Value* begin() const { return static_cast<const Value*>(pages_.data()); }
  [[nodiscard]] const Value* end() const { return begin() + size_; }

 private:
  Pages pages_;
  std::size_t size_ = 0;
};

}  // namespace elide
