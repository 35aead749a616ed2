/// How much the property tests must forget. A run that leaves every name keeps every promise, so each test also counts
/// the names that went. The floors lie somewhat below what the seeds give.
#pragma once

#include <catch2/catch.hpp>

#include "tests/support/jobs.hpp"

namespace elide::test {

/// In per cent of the listed names.
struct Floor {
  double gone;
  double gone_deductively;
};

namespace floors {
inline constexpr Floor uniform_alch{.gone = 90, .gone_deductively = 10};
inline constexpr Floor uniform_shi{.gone = 85, .gone_deductively = 6};
inline constexpr Floor eli{.gone = 88, .gone_deductively = 12};
inline constexpr Floor eli_obo_style{.gone = 86, .gone_deductively = 12};
inline constexpr Floor auto_sroiq{.gone = 85, .gone_deductively = 6};
inline constexpr Floor auto_counting{.gone = 85, .gone_deductively = 10};
inline constexpr Floor goals_auto{.gone = 75, .gone_deductively = 13};
inline constexpr Floor goals_eli{.gone = 65, .gone_deductively = 8};
inline constexpr Floor goals_uniform{.gone = 75, .gone_deductively = 12};
inline constexpr Floor goals_semantic{.gone = 80, .gone_deductively = 0};
inline constexpr Floor near_misses{.gone = 63, .gone_deductively = 7};
inline constexpr Floor el_profile{.gone = 72, .gone_deductively = 4};
inline constexpr Floor dl_profile{.gone = 73, .gone_deductively = 1};

/// For each hundred seeds, the runs that approximate and promise to keep the goal all the same.
inline constexpr double approximated_goals = 18;
}  // namespace floors

inline double per_cent(std::size_t part, std::size_t whole) {
  return 100 * static_cast<double>(part) / static_cast<double>(whole);
}

inline void check_floor(const Tally& tally, Floor floor) {
  CHECK(per_cent(tally.gone, tally.listed) >= floor.gone);
  CHECK(per_cent(tally.gone_deductively, tally.listed) >= floor.gone_deductively);
}

}  // namespace elide::test
