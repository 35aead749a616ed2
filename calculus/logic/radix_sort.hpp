/// Sorts by a whole number, in place and in linear time.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <utility>

namespace elide {

/// The American flag sort: by the eight highest bits in which the keys differ and
/// then by the lower ones. It is not stable.
template <class Value, class KeyOf>
void radix_sort(std::span<Value> values, const KeyOf& key_of) {
  const auto is_before = [&](const Value& a, const Value& b) { return key_of(a) < key_of(b); };
  if (std::is_sorted(values.begin(), values.end(), is_before)) return;
  if (values.size() < 64) return std::sort(values.begin(), values.end(), is_before);
  std::uint64_t differing = 0;
  for (const Value& value : values) differing |= key_of(value) ^ key_of(values.front());
  const int shift = std::max(56 - std::countl_zero(differing), 0);
  const auto bucket_of = [&](const Value& value) { return static_cast<std::size_t>(key_of(value) >> shift & 0xFFU); };

  std::array<std::size_t, 256> next{};
  std::array<std::size_t, 256> ends{};
  for (const Value& value : values) ++ends[bucket_of(value)];
  for (std::size_t bucket = 1; bucket < ends.size(); ++bucket) ends[bucket] += next[bucket] = ends[bucket - 1];
  for (std::size_t bucket = 0; bucket < ends.size(); ++bucket) {
    const std::size_t start = bucket == 0 ? 0 : ends[bucket - 1];
    while (next[bucket] < ends[bucket]) {
      // Each swap puts one value in its bucket. They do not depend on each other, so their cache misses overlap.
      for (std::size_t at = next[bucket]; at < ends[bucket]; ++at) {
        std::swap(values[at], values[next[bucket_of(values[at])]++]);
      }
    }
    if (shift > 0 && ends[bucket] - start > 1) radix_sort(values.subspan(start, ends[bucket] - start), key_of);
  }
}

}  // namespace elide
