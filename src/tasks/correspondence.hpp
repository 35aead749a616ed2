/// The frame condition of a modal formula, as SQEMA finds it (Conradie, Goranko and Vakarelov, LMCS 2, 2006).
///
/// A formula is valid on a frame unless some valuation makes it false at some world w. So the letters are forgotten
/// from (¬φ)(w), exactly, and the result is negated and translated. The diamonds at the top are Skolemized and, where
/// that is needed, the disjunctions there are split. In each case the Ackermann rule is then tried in all orders and
/// polarities. For a Sahlqvist or an inductive formula the first way that it tries succeeds.
#pragma once

#include <optional>

#include "calculus/logic/expressions.hpp"
#include "calculus/state/budget.hpp"
#include "calculus/state/obstacle.hpp"
#include "calculus/state/tuning.hpp"
#include "src/tasks/first_order.hpp"
#include "src/tasks/verdict.hpp"

namespace elide {

struct Correspondence {
  std::optional<FirstOrder> condition;

  // If there is none:
  Symbol stuck = none<Symbol>;
  Cause cause = Cause::Interrupted;
  std::optional<StopReason> stopped{};

  std::int64_t work = 0;

  [[nodiscard]] Verdict verdict() const { return Verdict::of(condition ? Answer::Yes : Answer::Unknown, stopped); }
};

Correspondence correspond(Expressions& expressions, Expr formula, const StopCheck& should_stop,
                          const Tuning& tuning = {});

}  // namespace elide
