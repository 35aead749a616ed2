/// The 32-bit ids that stand for shared, immutable things, and a vector indexed by one of them.
#pragma once

#include <cstddef>
#include <cstdint>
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
    if (!holds(id)) values_.resize(index(id) + 1 + index(id) / 4);
    return values_[index(id)];
  }

  Id push(Value value) {
    values_.push_back(std::move(value));
    return static_cast<Id>(values_.size() - 1);
  }

  [[nodiscard]] bool holds(Id id) const { return index(id) < values_.size(); }
  [[nodiscard]] Id next_id() const { return static_cast<Id>(values_.size()); }
  [[nodiscard]] std::size_t size() const { return values_.size(); }

 private:
  std::vector<Value> values_;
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
    if (index(id) >= bits_.size()) bits_.resize(2 * index(id) + 1);
    bits_[index(id)] = true;
    return true;
  }

  void erase(Id id) {
    if (contains(id)) bits_[index(id)] = false;
  }

  [[nodiscard]] bool contains(Id id) const { return index(id) < bits_.size() && bits_[index(id)]; }

 private:
  std::vector<bool> bits_;
};

}  // namespace elide
