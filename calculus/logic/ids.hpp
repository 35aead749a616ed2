/// The 32-bit ids that stand for shared, immutable things, and a vector indexed by one of them.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <utility>
#include <vector>

namespace elide {

enum class Text : std::uint32_t {};      ///< An interned string.
enum class Symbol : std::uint32_t {};    ///< A named entity or an anonymous individual.
enum class Expr : std::uint32_t {};      ///< A piece of OWL 2 structure, as it was written.
enum class ClauseId : std::uint32_t {};  ///< A line of a derivation.

/// A class expression in negation normal form. A term and its negation differ in the lowest bit.
enum class Concept : std::uint32_t { Top, Bottom };

/// A role expression.
enum class Role : std::uint32_t { Universal, Empty };

template <class Id>
constexpr std::size_t index(Id id) {
  return static_cast<std::size_t>(id);
}

/// The id that stands for "none".
template <class Id>
constexpr Id none = static_cast<Id>(UINT32_MAX);

template <class Id, class Value>
class IdVector {
 public:
  Value& operator[](Id id) { return values_[index(id)]; }
  const Value& operator[](Id id) const { return values_[index(id)]; }

  /// The entry for `id`, after growing the vector with default values to hold it.
  Value& grow(Id id) {
    if (!holds(id)) [[unlikely]]
      enlarge(id);
    return values_[index(id)];
  }

  void reserve(std::size_t count) { values_.reserve(count); }

  Id push(Value value) {
    values_.push_back(std::move(value));
    return static_cast<Id>(values_.size() - 1);
  }

  [[nodiscard]] bool holds(Id id) const { return index(id) < values_.size(); }
  [[nodiscard]] Id next_id() const { return static_cast<Id>(values_.size()); }
  [[nodiscard]] std::size_t size() const { return values_.size(); }

 private:
  [[gnu::noinline]] void enlarge(Id id) { values_.resize(index(id) + 1 + index(id) / 4); }

  std::vector<Value> values_;
};

/// As `IdVector`, for a few of very many ids: it takes memory only near those that are used.
template <class Id, class Value>
class SparseIdVector {
 public:
  [[nodiscard]] Value get(Id id) const {
    const std::size_t page = index(id) / page_size;
    return page < pages_.size() && pages_[page] ? (*pages_[page])[index(id) % page_size] : Value{};
  }

  /// The reference stays valid.
  Value& operator[](Id id) {
    const std::size_t page = index(id) / page_size;
    if (page >= pages_.size()) pages_.resize(page + 1);
    if (!pages_[page]) pages_[page] = std::make_unique<std::array<Value, page_size>>();
    return (*pages_[page])[index(id) % page_size];
  }

 private:
  static constexpr std::size_t page_size = 512;
  std::vector<std::unique_ptr<std::array<Value, page_size>>> pages_;
};

/// A set of ids, one bit each.
template <class Id>
class IdSet {
 public:
  IdSet() = default;
  explicit IdSet(std::span<const Id> ids) {
    for (const Id id : ids) insert(id);
  }

  /// True if the id is new.
  bool insert(Id id) {
    if (contains(id)) return false;
    if (index(id) / 64 >= words_.size()) words_.resize(index(id) / 32 + 1);
    words_[index(id) / 64] |= bit(id);
    return true;
  }

  void erase(Id id) {
    if (contains(id)) words_[index(id) / 64] &= ~bit(id);
  }

  [[nodiscard]] bool contains(Id id) const {
    return index(id) / 64 < words_.size() && (words_[index(id) / 64] & bit(id)) != 0;
  }

 private:
  static std::uint64_t bit(Id id) { return std::uint64_t{1} << (index(id) % 64); }

  std::vector<std::uint64_t> words_;
};

}  // namespace elide
