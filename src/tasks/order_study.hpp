/// Follows many orders strictly on one problem: a name that cannot go at its turn makes the order fail. Orders with a
/// common beginning share its steps, through the undo log.
#pragma once

#include "calculus/logic/theory.hpp"
#include "heuristics/order_space.hpp"
#include "src/driver/forget.hpp"
#include "src/tasks/verdict.hpp"

namespace elide {

struct OrderStudy {
  struct Outcome {
    Permutation order;
    std::size_t reached;  ///< How many names went.
    Size size;            ///< Of the clauses at that point.
    Cause cause;          ///< If a name was stuck.

    [[nodiscard]] bool is_success() const { return reached == order.size(); }
  };
  struct Constraint {
    std::uint32_t before;
    std::uint32_t after;
  };

  std::string total;  ///< n!, in decimal.
  std::vector<Outcome> outcomes;
  std::size_t attempts = 0;
  std::optional<StopReason> stopped;

  /// Every order that succeeds has these, and some that fails does not. Those that follow from the others are left out.
  std::vector<Constraint> constraints;
  std::size_t unexplained = 0;  ///< Orders that fail though they meet all constraints.

  std::optional<std::size_t> smallest;  ///< The place of the best outcome.

  [[nodiscard]] std::size_t successes() const {
    return static_cast<std::size_t>(std::ranges::count_if(outcomes, &Outcome::is_success));
  }
  [[nodiscard]] bool is_complete() const { return total == std::to_string(outcomes.size()); }
  [[nodiscard]] Verdict verdict() const {
    return Verdict::of(smallest && !stopped ? Answer::Yes : Answer::Unknown, stopped);
  }
};

/// How many orders of so many names are tried at most. Throws an InputError if all are wanted of too many names.
std::size_t orders_to_try(std::size_t names, std::optional<std::size_t> sample, bool wants_all);

/// The axioms outside the fragment, if there is one, are dropped. If some order succeeds, the ontology becomes the
/// smallest result.
OrderStudy study_orders(Ontology& ontology, std::span<const Symbol> names, const ForgetOptions& options,
                        std::size_t most, std::uint64_t seed);
OrderStudy study_orders(fo::Theory& theory, std::span<const Symbol> names, const ForgetOptions& options,
                        std::size_t most, std::uint64_t seed);

}  // namespace elide
