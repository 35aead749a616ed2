#include "src/tasks/questions.hpp"

#include "calculus/logic/fixpoint_variables.hpp"
#include "src/entailment/justification.hpp"
#include "src/entailment/rolling_up.hpp"

namespace elide {
namespace {

/// Finds the axioms behind answers, and where the ontology states them.
class Explainer {
 public:
  Explainer(Ontology& ontology, ModularReasoner& reasoner, ReasoningOptions options)
      : expressions_(ontology.expressions), reasoner_(reasoner), options_(std::move(options)) {
    // What proved the goal must be enough to prove it again.
    options_.tuning.justification_work = std::max(options_.tuning.justification_work, options_.tuning.question_work);
    for (const Axiom& axiom : ontology.axioms) {
      if (!expressions_.is_logical(axiom.expr)) continue;
      std::uint32_t& line = lines_.grow(expressions_.annotated(axiom.expr, {}));
      if (line == 0) line = axiom.line;
    }
  }

  Expr falsehood() {
    return expressions_.make(Construct::SubClassOf,
                             {expressions_.entity(Symbols::thing), expressions_.entity(Symbols::nothing)});
  }

  /// Nothing if the run is stopped before any axioms are known to be enough.
  std::optional<Grounds> explain(Expr goal) {
    goal = expressions_.annotated(goal, {});
    if (reasoner_.states(goal) && follows({}, goal)) return Grounds{.is_minimal = true};
    const Justification found = justify(expressions_, reasoner_, goal, {}, options_);
    if (found.stopped) stopped = found.stopped;
    if (!found.is_enough) return std::nullopt;
    return Grounds{.axioms = located(found.axioms),
                   .is_minimal = found.is_minimal,
                   .is_inconsistent = found.is_minimal && goal != falsehood() && follows(found.axioms, falsehood())};
  }

  std::vector<Axiom> located(std::vector<Expr> axioms) {
    expressions_.sort(axioms);
    std::vector<Axiom> found = mapped(axioms, [&](Expr axiom) { return Axiom{axiom, lines_.grow(axiom)}; });
    std::ranges::stable_sort(found, {}, [](const Axiom& axiom) { return std::pair(axiom.line == 0, axiom.line); });
    return found;
  }

  std::optional<StopReason> stopped;

 private:
  bool follows(std::vector<Expr> axioms, Expr goal) {
    const ReasoningOptions embedded{.tuning = options_.tuning, .should_stop = options_.should_stop};
    return ModularReasoner(expressions_, std::move(axioms), embedded).ask_whole(goal) == Answer::Yes;
  }

  Expressions& expressions_;
  ModularReasoner& reasoner_;
  ReasoningOptions options_;
  IdVector<Expr, std::uint32_t> lines_;
};

}  // namespace

Answer Answers::all() const {
  return all_answers(list, [](const auto& entry) { return entry.second; });
}

std::size_t Answers::count(Answer wanted) const {
  return static_cast<std::size_t>(std::ranges::count(list, wanted, &std::pair<Axiom, Answer>::second));
}

Answers answer_all(Ontology& ontology, std::span<const Axiom> goals, const ReasoningOptions& options,
                   Explained explained) {
  Answers answers;
  std::vector<Expr> questions;
  for (const Axiom& goal : goals) {
    if (!is_logical_axiom(ontology.expressions.construct(goal.expr))) continue;
    answers.list.emplace_back(goal, Answer::Unknown);
    questions.push_back(goal.expr);
  }
  if (questions.empty()) return answers;
  ModularReasoner reasoner(ontology.expressions, logical_axioms(ontology.expressions, ontology.axioms), options);
  std::vector<Answer> given = reasoner.ask(questions);
  for (const RolledUp& group : roll_up(ontology.expressions, questions)) {
    if (std::ranges::none_of(group.places, [&](std::size_t at) { return given[at] == Answer::Unknown; })) continue;
    const Answer together = reasoner.ask({&group.claim, 1}).front();
    for (const std::size_t at : group.places) {
      if (given[at] != Answer::Unknown) continue;
      given[at] = together;
      questions[at] = group.claim;
    }
  }
  std::vector<Expr> open;
  for (std::size_t at = 0; at < given.size(); ++at) {
    // A countermodel may have given the helper class of a fixpoint another value than the fixpoint.
    if (given[at] == Answer::No && !variables_in(ontology.expressions, questions[at]).empty()) {
      given[at] = Answer::Unknown;
    }
    answers.list[at].second = given[at];
    if (given[at] == Answer::Unknown) open.push_back(questions[at]);
  }
  answers.work = reasoner.work();
  answers.stopped = reasoner.stopped();
  answers.failure = reasoner.failure();
  if (explained == Explained::Nothing || (explained == Explained::Unknown && open.empty())) return answers;

  Explainer explainer(ontology, reasoner, options);
  if (!open.empty()) answers.beyond = explainer.located(reasoner.beyond_the_reasoner(open));
  for (std::size_t at = 0; explained == Explained::All && at < given.size(); ++at) {
    answers.grounds.push_back(given[at] == Answer::Yes ? explainer.explain(questions[at]) : std::nullopt);
  }
  answers.is_explaining_stopped = explainer.stopped.has_value();
  if (explainer.stopped) answers.stopped = explainer.stopped;
  return answers;
}

Consistency check_consistency(Ontology& ontology, const ReasoningOptions& options, Explained explained) {
  ModularReasoner reasoner(ontology.expressions, logical_axioms(ontology.expressions, ontology.axioms), options);
  const Answer given = reasoner.is_consistent();
  Consistency found{
      .answer = given, .stopped = reasoner.stopped(), .failure = reasoner.failure(), .work = reasoner.work()};
  if (given == Answer::Unknown && explained != Explained::Nothing) {
    Explainer explainer(ontology, reasoner, options);
    found.beyond = explainer.located(reasoner.beyond_the_reasoner(std::array{explainer.falsehood()}));
  } else if (given == Answer::No && explained == Explained::All) {
    Explainer explainer(ontology, reasoner, options);
    found.grounds = explainer.explain(explainer.falsehood());
    found.stopped = explainer.stopped;
    found.is_explaining_stopped = explainer.stopped.has_value();
  }
  return found;
}

}  // namespace elide
