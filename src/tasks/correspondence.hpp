/// The frame condition of a modal formula, as SQEMA finds it (Conradie, Goranko and Vakarelov, LMCS 2, 2006).
///
/// A formula is valid on a frame unless some valuation makes it false at some world w. So the letters are forgotten
/// from (¬φ)(w), exactly, and the result is negated and translated. The diamonds at the top are Skolemized and, where
/// that is needed, the disjunctions there are split. In each case the Ackermann rule is then tried in all orders and
/// polarities. For a Sahlqvist or an inductive formula the first way that it tries succeeds. If none does,
/// the first-order calculus gets the standard translation.
#pragma once

#include <optional>

#include "calculus/logic/expressions.hpp"
#include "calculus/logic/theory.hpp"
#include "calculus/state/budget.hpp"
#include "calculus/state/obstacle.hpp"
#include "calculus/state/tuning.hpp"
#include "src/driver/formula_job.hpp"
#include "src/tasks/verdict.hpp"

namespace elide {

struct Correspondence {
  /// One way for the formula to fail, and the condition that excludes it.
  struct Case {
    std::vector<TraceStep> steps;
    fo::Formula condition;
  };

  fo::Theory theory;  ///< Holds the formulas.
  std::optional<fo::Formula> condition;

  // If there is none:
  std::optional<fo::Formula> with_fixpoints{};
  Symbol stuck = none<Symbol>;
  Cause cause = Cause::Interrupted;
  std::optional<StopReason> stopped{};

  std::int64_t work = 0;

  // Only with a trace: the cases, or else the steps of the first-order calculus.
  std::vector<Case> cases{};
  std::vector<fo::StepRecord> formula_steps{};

  [[nodiscard]] Verdict verdict() const { return Verdict::of(condition ? Answer::Yes : Answer::Unknown, stopped); }
};

Correspondence correspond(Expressions& expressions, Expr formula, const StopCheck& should_stop,
                          const Tuning& tuning = {}, bool with_trace = false);

}  // namespace elide
