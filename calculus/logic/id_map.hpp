/// As `IdVector`, for large values of what may be a few scattered ids among millions.
#pragma once

#include <deque>

#include "calculus/logic/ids.hpp"

namespace elide {

/// An id with no entry has the default value. References stay valid.
template <class Id, class Value>
class IdMap {
 public:
  const Value& operator[](Id id) const { return values_[places_.get(id)]; }
  Value& operator[](Id id) { return grow(id); }

  Value& grow(Id id) {
    std::uint32_t& place = places_[id];
    if (place == 0) {
      values_.emplace_back();
      place = static_cast<std::uint32_t>(values_.size() - 1);
    }
    return values_[place];
  }

  [[nodiscard]] bool holds(Id id) const { return places_.get(id) != 0; }

 private:
  SparseIdVector<Id, std::uint32_t> places_;
  std::deque<Value> values_ = std::deque<Value>(1);
};

}  // namespace elide
