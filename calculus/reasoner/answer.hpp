/// Three-valued answers.
#pragma once

#include <cstdint>

namespace elide {

enum class Answer : std::uint8_t { No, Yes, Unknown };

constexpr Answer answer(bool truth) { return truth ? Answer::Yes : Answer::No; }
constexpr Answer opposite(Answer given) { return given == Answer::Unknown ? given : answer(given == Answer::No); }

/// Does `ask` give "yes" for every item? It stops at the first "no".
template <class Items, class Ask>
Answer all_answers(const Items& items, Ask ask) {
  Answer all = Answer::Yes;
  for (const auto& item : items) {
    const Answer one = ask(item);
    if (one == Answer::No) return one;
    if (one == Answer::Unknown) all = one;
  }
  return all;
}

template <class Items, class Ask>
Answer any_answer(const Items& items, Ask ask) {
  return opposite(all_answers(items, [&](const auto& item) { return opposite(ask(item)); }));
}

}  // namespace elide
