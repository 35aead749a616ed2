#include "src/lessons/formula_lesson.hpp"

#include <fmt/format.h>

#include "grammar/formulas/words.hpp"
#include "src/lessons/adviser.hpp"
#include "src/reports/rule_notes.hpp"

namespace elide::fo {
namespace {

constexpr std::array taught_rules{Rule::Purify,    Rule::Definition,           Rule::Ackermann, Rule::CaseSplitting,
                                  Rule::Unrolling, Rule::ConstraintResolution, Rule::Fixpoint};

/// The rule, and what it cannot do without.
RuleSet only_for(Rule rule, RuleSet rules) {
  std::vector needed{rule, Rule::SignSwitching};
  if (rule != Rule::Purify && rule != Rule::Definition) needed.push_back(Rule::Skolemization);
  if (rule == Rule::CaseSplitting)
    add_new(needed, std::array{Rule::Ackermann, Rule::Miniscoping, Rule::QuantifierExchange});
  if (rule == Rule::Unrolling) needed.push_back(Rule::CyclePurify);
  for (const RuleInfo& row : rule_table) {
    if (!has(needed, row.rule)) rules.switch_off(row.rule);
  }
  return rules;
}

}  // namespace

std::vector<Rule> FormulaLesson::rules() const { return {taught_rules.begin(), taught_rules.end()}; }

Lines FormulaLesson::names_left() {
  return mapped(remaining(), [&](Symbol name) { return narrator_.printer().name(name); });
}

std::optional<Pivot> FormulaLesson::pivot_named(std::string_view text) {
  const std::string name = quoted_length(text, '\'') == text.size() ? name_in(text) : std::string(text);
  for (const Symbol predicate : names_) {
    if (workspace_.formulas.name(predicate) == name) return positively(predicate);
  }
  return std::nullopt;
}

Lines FormulaLesson::show() {
  Printer& printer = narrator_.printer();
  Lines reply{"Formulas:"};
  for (const Formula formula : workspace_.formulas_of(workspace_.clauses.all())) {
    const std::size_t number = narrator_.number_of(formula);
    reply.push_back(fmt::format("{:>4}. {}", number, printer.print(formula)));
  }
  const Lines left = mapped(remaining(), [&](Symbol name) {
    const auto [positive, negative] = workspace_.clauses.polarity(name);
    return fmt::format("{} ({} positive, {} negative)", printer.name(name), positive, negative);
  });
  reply.push_back(left.empty() ? "All predicates are gone." : fmt::format("To forget: {}", fmt::join(left, ", ")));
  return reply;
}

std::optional<Obstacle> FormulaLesson::attempt(const LessonMove& move) {
  Elimination& elimination = job_.elimination();
  const RuleSet all = workspace_.rules;
  if (move.rule) workspace_.rules = only_for(*move.rule, all);
  elimination.method.with_fixpoints = move.rule == Rule::Fixpoint;
  // What hints have tried in vain must not be charged to the student's own attempts.
  const Budget failures = elimination.failures;
  std::optional<Obstacle> obstacle =
      elimination.attempt(move.pivot.name, {.allowance = elimination.room(), .last_resort = true});
  elimination.failures = failures;
  workspace_.rules = all;
  return obstacle;
}

Lines FormulaLesson::make(LessonMove move, std::optional<std::size_t> /*clause*/) {
  const std::string spelt = narrator_.printer().name(move.pivot.name);
  if (!workspace_.clauses.holds(move.pivot.name)) return {spelt + " is already gone."};
  if (const std::optional<Obstacle> obstacle = attempt(move)) {
    if (!move.rule || (obstacle->cause != Cause::Cycle && obstacle->cause != Cause::NoRule)) {
      return {fmt::format("{} cannot go now, because {}.", spelt, cause_in_words(obstacle->cause))};
    }
    return {fmt::format("{} does not remove {}. It needs that {}.", info(*move.rule).name, spelt,
                        condition_on_formulas(*move.rule))};
  }
  Lines reply;
  for (const Narrative::Scene& scene :
       narrator_.scenes_of(job_.record_of(workspace_.steps.back()), workspace_.steps.size())) {
    std::ranges::copy(scene_lines(scene), std::back_inserter(reply));
  }
  std::ranges::copy(show(), std::back_inserter(reply));
  return reply;
}

Lines FormulaLesson::undo() {
  if (workspace_.steps.empty()) return {"There is nothing to undo."};
  workspace_.rewind(workspace_.steps.back().start);
  return show();
}

/// Without fixpoints.
std::vector<LessonMove> FormulaLesson::aims() {
  Agenda agenda(job_.elimination().heuristic);
  std::size_t position = 0;
  for (const Symbol name : remaining()) agenda.put(statistics_of(workspace_).candidate(name, position++));
  std::vector<LessonMove> all;
  while (const std::optional<Symbol> name = agenda.take()) {
    all.push_back({.rule = std::nullopt, .pivot = positively(*name)});
    for (const Rule rule : taught_rules) {
      if (rule != Rule::Fixpoint) all.push_back({.rule = rule, .pivot = positively(*name)});
    }
  }
  return all;
}

Lines FormulaLesson::hint() {
  if (remaining().empty()) return {"All predicates are gone."};
  const auto pursue = [&](const LessonMove& aim) {
    return attempt(aim) ? std::vector<LessonMove>{} : std::vector{aim};
  };
  Adviser adviser(workspace_,
                  {.names_left = [&] { return remaining().size(); }, .aims = [&] { return aims(); }, .pursue = pursue});
  const Advice advice =
      adviser.advise(workspace_.steps.empty() ? std::nullopt : std::optional(workspace_.steps.front().start));
  if (advice.is_to_undo) return advice_to_undo();
  if (!advice.moves.empty()) {
    const LessonMove& move = advice.moves.front();
    const std::string name = narrator_.printer().name(move.pivot.name);
    return {fmt::format("{} can go by {}.", name, move.rule ? info(*move.rule).name : "several rules together"),
            fmt::format("Try: {} {}", move.rule ? info(*move.rule).name : "forget", name)};
  }
  for (const Symbol name : remaining()) {
    const Transaction undone(workspace_);
    if (attempt({.rule = Rule::Fixpoint, .pivot = positively(name)})) continue;
    return {"No predicate can go in first-order logic now, but one can with a fixpoint.",
            "Try: fixpoint " + narrator_.printer().name(name)};
  }
  return {"No predicate can go."};
}

Lines FormulaLesson::explain(Rule rule) {
  return explanation_of(rule, Premises::Formulas, condition_on_formulas(rule));
}

Narrative FormulaLesson::derivation() {
  Narrator narrator(workspace_.formulas);
  Narrative narrative =
      narrator.narrate(mapped(workspace_.steps, [&](const Step& step) { return job_.record_of(step); }));
  for (const Formula formula : workspace_.formulas_of(workspace_.clauses.all())) {
    narrative.result.push_back(narrator.printer().print(formula));
  }
  narrative.outcome = {show().back()};
  return narrative;
}

Lines FormulaLesson::finish() {
  Printer printer(workspace_.formulas, Style::Text);
  return mapped(job_.finish(), [&](const Statement& one) { return printer.print(one.formula); });
}

}  // namespace elide::fo
