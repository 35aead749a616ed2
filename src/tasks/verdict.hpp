/// How a task has ended: the answer that gives the exit code, and its SZS status.
#pragma once

#include <array>
#include <string_view>

#include "calculus/logic/ids.hpp"
#include "calculus/reasoner/answer.hpp"
#include "calculus/state/budget.hpp"

namespace elide {

struct Verdict {
  Answer answer;  ///< Yes if the task is done or its question holds, and unknown if it is incomplete.
  std::string_view status;

  /// Without a reason to stop, the task gave up.
  static Verdict incomplete(std::optional<StopReason> stopped) {
    constexpr std::array<std::string_view, 3> statuses{"Timeout", "MemoryOut", "User"};
    return {.answer = Answer::Unknown, .status = stopped ? statuses[index(*stopped)] : "GaveUp"};
  }

  static Verdict of(Answer given, std::optional<StopReason> stopped, std::string_view if_yes = "Success",
                    std::string_view if_no = "CounterSatisfiable") {
    if (given == Answer::Unknown) return incomplete(stopped);
    return {.answer = given, .status = given == Answer::Yes ? if_yes : if_no};
  }
};

}  // namespace elide
