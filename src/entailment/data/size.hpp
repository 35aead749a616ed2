/// How many values a set has.
#pragma once

#include <algorithm>
#include <cstdint>

namespace elide::data {

/// Counts stop here, far above any that is asked for.
inline constexpr std::uint64_t many = std::uint64_t{1} << 40U;

constexpr std::uint64_t capped_sum(std::uint64_t one, std::uint64_t other) { return std::min(one + other, many); }

constexpr std::uint64_t capped_product(std::uint64_t one, std::uint64_t other) {
  return other != 0 && one > many / other ? many : one * other;
}

struct Size {
  std::uint64_t least = 0;
  std::uint64_t most = 0;

  void add(Size other) { *this = {capped_sum(least, other.least), capped_sum(most, other.most)}; }

  void remove_one() {
    if (least > 0 && least < many) --least;
    if (most > 0 && most < many) --most;
  }
};

}  // namespace elide::data
