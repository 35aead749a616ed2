/// Why a name could not be eliminated. Incompleteness is returned as data.
#pragma once

#include <array>
#include <exception>
#include <limits>
#include <string_view>
#include <vector>

#include "calculus/logic/terms.hpp"

namespace elide {

/// A size of `base` times 2 to the power `doublings`, which can be far beyond 64 bits.
struct Estimate {
  Size base = 0;
  unsigned doublings = 0;

  [[nodiscard]] Size saturated() const {
    constexpr Size most = std::numeric_limits<Size>::max() / 4;
    return doublings >= 60 || base > (most >> doublings) ? most : base * (Size{1} << doublings);
  }
};

enum class Cause : std::uint8_t {
  Cycle,         ///< The name depends on itself through `clauses`.
  TooLarge,      ///< The step would add `growth` symbols.
  TooDeep,       ///< The result would be nested too deeply to be read again.
  NoRule,        ///< `clauses` hold the name where no rule can fetch it.
  Interrupted,   ///< The run was stopped first.
  OutsideLogic,  ///< What `clauses` say without the name cannot be said in the logic of the input.
  TooCostly,     ///< The attempt took more work than the run had to spare.
};

inline constexpr std::array<std::string_view, 7> cause_names{"cycle",       "too-large",     "too-deep",  "no-rule",
                                                             "interrupted", "outside-logic", "too-costly"};

struct Obstacle {
  Cause cause = Cause::Interrupted;
  std::vector<ClauseId> clauses{};
  Estimate growth{};

  static Obstacle too_large(Estimate growth) { return {Cause::TooLarge, {}, growth}; }
};

/// Thrown to abandon a rule from deep inside it.
struct Abandon : std::exception {
  explicit Abandon(Obstacle why) : obstacle(std::move(why)) {}
  Obstacle obstacle;
};

}  // namespace elide
