#include "calculus/state/tuning.hpp"

#include <algorithm>
#include <array>

namespace elide {

std::string TuningOption::name() const {
  std::string spelt(field);
  std::ranges::replace(spelt, '_', '-');
  return spelt;
}

std::span<const TuningOption> tuning_options() {
  // With these bounds no sum or product of the engine overflows.
  constexpr std::int64_t most_work = 1'000'000'000'000;
  constexpr std::int64_t most_items = 1'000'000'000;
#define ELIDE_OPTION(type, name, usual, least, most, unit, reason)                          \
  TuningOption{#name,                                                                       \
               usual,                                                                       \
               least,                                                                       \
               most,                                                                        \
               unit,                                                                        \
               reason,                                                                      \
               [](const Tuning& tuning) { return static_cast<std::int64_t>(tuning.name); }, \
               [](Tuning& tuning, std::int64_t value) { tuning.name = static_cast<Tuning::type>(value); }},
  static constexpr auto options = std::to_array({ELIDE_TUNING(ELIDE_OPTION)});
#undef ELIDE_OPTION
  return options;
}

}  // namespace elide
