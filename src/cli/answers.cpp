#include "src/cli/answers.hpp"

#include <fmt/core.h>

#include "src/entailment/modular_reasoner.hpp"

namespace elide {

Answer Answers::all() const {
  return all_answers(list, [](const auto& entry) { return entry.second; });
}

std::size_t Answers::count(Answer wanted) const {
  return static_cast<std::size_t>(std::ranges::count(list, wanted, &std::pair<Axiom, Answer>::second));
}

std::string_view Answers::status() const {
  return all() == Answer::Yes ? "Theorem" : all() == Answer::No ? "CounterSatisfiable" : szs_status(stopped);
}

Lines Answers::lines(Spelling& spelling, bool with_those_that_follow) const {
  constexpr std::array<std::string_view, 3> words{"Does not follow", "Follows", "Unknown"};
  Lines found;
  for (const auto& [goal, given] : list) {
    if (given == Answer::Yes && !with_those_that_follow) continue;
    found.push_back(fmt::format("{}{}: {}", words[index(given)],
                                goal.line == 0 ? "" : fmt::format(" (line {})", goal.line),
                                clipped(spelling.expression(goal.expr))));
  }
  return found;
}

Answers answer_all(Ontology& ontology, std::span<const Axiom> goals, const ReasoningOptions& options) {
  Answers answers;
  std::vector<Expr> questions;
  for (const Axiom& goal : goals) {
    if (!is_logical_axiom(ontology.expressions.construct(goal.expr))) continue;
    answers.list.emplace_back(goal, Answer::Unknown);
    questions.push_back(goal.expr);
  }
  if (questions.empty()) return answers;
  ModularReasoner entailment(ontology.expressions, logical_axioms(ontology.expressions, ontology.axioms), options);
  const std::vector<Answer> given = entailment.ask(questions);
  for (std::size_t at = 0; at < given.size(); ++at) answers.list[at].second = given[at];
  answers.work = entailment.work();
  answers.stopped = entailment.stopped();
  answers.failure = entailment.failure();
  return answers;
}

std::string advice(const Arguments& arguments, std::optional<StopReason> stopped, const std::string& failure) {
  if (!failure.empty()) return failure;
  if (stopped) return stop_line(*stopped);
  return arguments.reasoner == ReasonerId::Konclude
             ? "This is beyond the embedded reasoner, and outside the fragment in which Konclude's answer is trusted."
             : "This is beyond the embedded reasoner; --reasoner konclude may decide it.";
}

}  // namespace elide
