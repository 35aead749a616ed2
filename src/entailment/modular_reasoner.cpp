#include "src/entailment/modular_reasoner.hpp"

#include "src/entailment/konclude.hpp"

namespace elide {

ModularReasoner::ModularReasoner(Expressions& expressions, std::vector<Expr> axioms, const ReasoningOptions& options)
    : expressions_(expressions),
      axioms_(std::move(axioms)),
      stated_(axioms_),
      reasoner_(options.reasoner),
      tuning_(options.tuning),
      budget_(reasoner_ == ReasonerId::Konclude
                  ? std::min(options.tuning.question_work, options.tuning.question_work_before_konclude)
                  : options.tuning.question_work),
      meter_(options.should_stop) {}

std::vector<Expr> ModularReasoner::relevant_to(std::span<const Expr> goals, ModuleKind kind) {
  if (!locality_) locality_.emplace(expressions_, axioms_, ModuleKind::Bottom);
  const std::vector<Symbol> signature = symbols_in(expressions_, goals);
  std::vector<Expr> found = locality_->module(signature);
  meter_.spend(50 * std::ssize(found));
  return kind == ModuleKind::Star ? module_of(expressions_, std::move(found), signature) : found;
}

template <class Work>
void ModularReasoner::unless_stopped(Work work) {
  try {
    if (!stopped_) work();
  } catch (const Interrupted& interrupted) {
    stopped_ = interrupted.reason;
  }
}

std::vector<Expr> ModularReasoner::beyond_the_reasoner(std::span<const Expr> goals) {
  std::vector<Expr> found;
  unless_stopped([&] {
    found = goals.empty() ? whole().beyond_the_reasoner()
                          : AxiomReasoner(expressions_, relevant_to(goals, ModuleKind::Star), meter_, tuning_, budget_)
                                .beyond_the_reasoner();
  });
  return found;
}

std::vector<Answer> ModularReasoner::ask(std::span<const Expr> goals) {
  const auto is_plain = [&](Expr goal) { return !expressions_.is_logical(goal) || states(goal); };
  std::vector<Answer> answers =
      mapped(goals, [&](Expr goal) { return is_plain(goal) ? Answer::Yes : Answer::Unknown; });
  std::vector<std::size_t> places;
  std::vector<Expr> open;
  const auto is_any_open = [&] {
    places.clear();
    open.clear();
    for (std::size_t at = 0; at < goals.size(); ++at) {
      if (answers[at] != Answer::Unknown) continue;
      places.push_back(at);
      open.push_back(goals[at]);
    }
    return !open.empty();
  };
  unless_stopped([&] {
    if (!is_any_open()) return;
    if (!locality_) meter_.check_now();
    const std::vector<Expr> shared = relevant_to(open, ModuleKind::Bottom);
    AxiomReasoner batch(expressions_, shared, meter_, tuning_, budget_);
    for (const std::size_t at : places) answers[at] = batch.entails(goals[at]);
    if (!is_any_open()) return;
    for (const std::size_t at : places) {
      const std::vector<Expr> own = relevant_to(goals.subspan(at, 1), ModuleKind::Star);
      if (own.size() < shared.size()) {
        answers[at] = AxiomReasoner(expressions_, own, meter_, tuning_, budget_ / 4).entails(goals[at]);
      }
    }
    if (reasoner_ != ReasonerId::Konclude || !is_any_open()) return;
    const KoncludeAnswers more = ask_konclude(expressions_, relevant_to(open, ModuleKind::Star), open, meter_);
    for (std::size_t at = 0; at < places.size(); ++at) answers[places[at]] = more.answers[at];
    if (!more.failure.empty()) failure_ = more.failure;
  });
  return answers;
}

Answer ModularReasoner::is_consistent() {
  const Expr falsehood = expressions_.make(
      Construct::SubClassOf, {expressions_.entity(Symbols::thing), expressions_.entity(Symbols::nothing)});
  return opposite(ask({&falsehood, 1}).front());
}

AxiomReasoner& ModularReasoner::whole() {
  if (!whole_) whole_.emplace(expressions_, axioms_, meter_, tuning_, budget_);
  return *whole_;
}

Answer ModularReasoner::ask_whole(Expr goal) {
  if (states(goal)) return Answer::Yes;
  Answer found = Answer::Unknown;
  unless_stopped([&] {
    meter_.spend(200);
    found = whole().entails(goal);
  });
  return found;
}

Superclasses ModularReasoner::superclasses(Symbol name) {
  Superclasses found{.names = {}, .is_complete = false};
  unless_stopped([&] { found = whole().superclasses(name); });
  return found;
}

LinkCandidates ModularReasoner::links(Symbol name, std::span<const Symbol> roles) {
  LinkCandidates found;
  unless_stopped([&] { found = whole().links(name, roles); });
  return found;
}

TypeCandidates ModularReasoner::types(Symbol individual, const ClassTree& tree) {
  TypeCandidates found;
  unless_stopped([&] { found = whole().types(individual, tree); });
  return found;
}

Answer ModularReasoner::can_overlap(std::span<const Symbol> classes, std::int64_t budget) {
  Answer found = Answer::Unknown;
  unless_stopped([&] { found = whole().can_overlap(classes, budget); });
  return found;
}

}  // namespace elide
