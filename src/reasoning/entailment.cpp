#include "src/reasoning/entailment.hpp"

#include "src/reasoning/konclude.hpp"

namespace elide {
namespace {

/// With Konclude to turn to, a hard question is handed on early.
constexpr std::int64_t budget_before_konclude = 30'000'000;

}  // namespace

Entailment::Entailment(Expressions& expressions, std::vector<Expr> axioms, const ReasoningOptions& options)
    : expressions_(expressions),
      axioms_(std::move(axioms)),
      reasoner_(options.reasoner),
      interrupt_(options.should_stop),
      prover_(expressions, axioms_, interrupt_) {
  prover_.set_budget(reasoner_ == ReasonerId::Konclude ? std::min(options.budget, budget_before_konclude)
                                                       : options.budget);
}

template <class Work>
void Entailment::unless_stopped(Work work) {
  try {
    if (!stopped_) work();
  } catch (const Interrupted& interrupted) {
    stopped_ = interrupted.reason;
  }
}

std::vector<Answer> Entailment::ask(std::span<const Expr> goals) {
  std::vector<Answer> answers;
  std::vector<Expr> open;
  for (const Expr goal : goals) {
    answers.push_back(states(goal) ? Answer::Yes : Answer::Unknown);
    unless_stopped([&] { answers.back() = prover_.entails(goal); });
    if (answers.back() == Answer::Unknown) open.push_back(goal);
  }
  if (open.empty() || reasoner_ != ReasonerId::Konclude) return answers;
  unless_stopped([&] {
    const std::vector<Answer> more = ask_konclude(expressions_, axioms_, open, interrupt_);
    auto next = more.begin();
    for (Answer& entry : answers) {
      if (entry == Answer::Unknown) entry = *next++;
    }
  });
  return answers;
}

Answer Entailment::is_consistent() {
  const Expr falsehood = expressions_.make(
      Construct::SubClassOf, {expressions_.entity(Symbols::thing), expressions_.entity(Symbols::nothing)});
  return opposite(ask({&falsehood, 1}).front());
}

Reasoner::Superclasses Entailment::superclasses(Symbol name) {
  Reasoner::Superclasses found{.names = {}, .is_complete = false};
  unless_stopped([&] { found = prover_.superclasses(name); });
  return found;
}

}  // namespace elide
