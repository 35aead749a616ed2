#include "src/tasks/questions.hpp"

#include "src/entailment/modular_reasoner.hpp"

namespace elide {

Answer Answers::all() const {
  return all_answers(list, [](const auto& entry) { return entry.second; });
}

std::size_t Answers::count(Answer wanted) const {
  return static_cast<std::size_t>(std::ranges::count(list, wanted, &std::pair<Axiom, Answer>::second));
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
  ModularReasoner reasoner(ontology.expressions, logical_axioms(ontology.expressions, ontology.axioms), options);
  const std::vector<Answer> given = reasoner.ask(questions);
  for (std::size_t at = 0; at < given.size(); ++at) answers.list[at].second = given[at];
  answers.work = reasoner.work();
  answers.stopped = reasoner.stopped();
  answers.failure = reasoner.failure();
  return answers;
}

Consistency check_consistency(Ontology& ontology, const ReasoningOptions& options) {
  ModularReasoner reasoner(ontology.expressions, logical_axioms(ontology.expressions, ontology.axioms), options);
  const Answer given = reasoner.is_consistent();
  return {.answer = given, .stopped = reasoner.stopped(), .failure = reasoner.failure(), .work = reasoner.work()};
}

}  // namespace elide
