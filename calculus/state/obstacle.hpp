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
  OutsideLogic,  ///< The rules found only conclusions that are outside the logic of the input.
  TooCostly,     ///< The attempt took more work than the run had to spare.
};

inline constexpr std::array<std::string_view, 7> cause_names{"cycle",       "too-large",     "too-deep",  "no-rule",
                                                             "interrupted", "outside-logic", "too-costly"};

/// What lies behind a cause, where that is known.
enum class Reason : std::uint8_t {
  None,

  // For `NoRule`: the deductive rules are not known to be complete beside this.
  NotHorn,
  Counting,
  CountedValue,
  ForcedEdge,
  Enumeration,
  Equality,
  UniversalRole,
  Unread,
  Inverses,
  Choice,         ///< A successor that holds the name may have no least model.
  Undecided,      ///< The reasoner could not decide a side condition.
  EndlessPaths,   ///< Chains make more kinds of path than can be written down.
  SuperRoles,     ///< What the roles above a role would have to say of its edges.
  AssertedEdges,  ///< Restrictions with the name meet at an asserted edge.
  CountedEdges,   ///< A ≤n on the role counts edges that come from the roles below it, or from assertions.

  // For `OutsideLogic`: what the conclusion that was found needs.
  NeedsBooleans,
  NeedsInverses,
  NeedsNominals,
  NeedsUniversalRole,
  NeedsRoleConjunction,
  NeedsAnonymousNominal,

  // For the causes of size and cost: a bound was met, so no growth is known.
  Overflow,
  TooManyCases,
  TooManyPaths,
  DeepTree,
  LargeAxiom,
};

struct Obstacle {
  Cause cause = Cause::Interrupted;
  std::vector<ClauseId> clauses{};
  Estimate growth{};
  Reason reason = Reason::None;
  std::vector<ClauseId> beside{};  ///< The clauses that the reason is about. They need not hold the name.

  static Obstacle too_large(Estimate growth) { return {.cause = Cause::TooLarge, .growth = growth}; }

  /// The step was given up half way, and is not worth another try with less room than `reached`.
  static Obstacle overflow(Estimate reached, Reason reason = Reason::Overflow) {
    return {.cause = Cause::TooLarge, .growth = reached, .reason = reason};
  }

  static Obstacle no_rule(std::span<const ClauseId> clauses, Reason reason = Reason::None,
                          std::vector<ClauseId> beside = {}) {
    return {.cause = Cause::NoRule,
            .clauses = {clauses.begin(), clauses.end()},
            .reason = reason,
            .beside = std::move(beside)};
  }
};

/// Thrown to abandon a rule from deep inside it.
struct Abandon : std::exception {
  explicit Abandon(Obstacle why) : obstacle(std::move(why)) {}
  Obstacle obstacle;
};

}  // namespace elide
