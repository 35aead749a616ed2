#include "src/lessons/formula_lesson.hpp"

#include <fmt/format.h>

#include "grammar/formulas/words.hpp"
#include "grammar/text/utf8.hpp"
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

Lines formula_help() {
  return {"NAME       forget the predicate, with whatever rules it takes", "RULE NAME  forget it by one rule",
          "undo, show, hint, help, quit",
          fmt::format("Rules: {}.", fmt::join(mapped(taught_rules, [](Rule rule) { return info(rule).name; }), ", "))};
}

}  // namespace

Lines Lesson::show() {
  Printer& printer = narrator_.printer();
  Lines reply{"Formulas:"};
  for (const Formula formula : workspace_.formulas_of(workspace_.clauses.all())) {
    const std::size_t number = narrator_.number_of(formula);
    reply.push_back(fmt::format("{:>4}. {}", number, printer.print(formula)));
  }
  const Lines left = mapped(job_.elimination().remaining(names_), [&](Symbol name) {
    const auto [positive, negative] = workspace_.clauses.polarity(name);
    return fmt::format("{} ({} positive, {} negative)", printer.name(name), positive, negative);
  });
  reply.push_back(left.empty() ? "All predicates are gone." : fmt::format("To forget: {}", fmt::join(left, ", ")));
  return reply;
}

std::optional<Obstacle> Lesson::attempt(Symbol name, std::optional<Rule> only) {
  Elimination& elimination = job_.elimination();
  const RuleSet all = workspace_.rules;
  if (only) workspace_.rules = only_for(*only, all);
  elimination.method.with_fixpoints = only == Rule::Fixpoint;
  std::optional<Obstacle> obstacle = elimination.attempt(name, {.allowance = elimination.room(), .last_resort = true});
  workspace_.rules = all;
  return obstacle;
}

Lines Lesson::apply(Symbol name, std::optional<Rule> only) {
  const std::string spelt = narrator_.printer().name(name);
  if (!workspace_.clauses.holds(name)) return {spelt + " is already gone."};
  if (const std::optional<Obstacle> obstacle = attempt(name, only)) {
    if (!only || (obstacle->cause != Cause::Cycle && obstacle->cause != Cause::NoRule)) {
      return {fmt::format("{} cannot go now, because {}.", spelt, cause_in_words(obstacle->cause))};
    }
    return {
        fmt::format("{} does not remove {}. It needs that {}.", info(*only).name, spelt, condition_on_formulas(*only))};
  }
  Lines reply = scene_lines(narrator_.scene_of(job_.record_of(workspace_.steps.back()), workspace_.steps.size()));
  std::ranges::copy(show(), std::back_inserter(reply));
  return reply;
}

Lines Lesson::undo() {
  if (workspace_.steps.empty()) return {"There is nothing to undo."};
  workspace_.rewind(workspace_.steps.back().start);
  return show();
}

Lines Lesson::hint() {
  if (is_solved()) return {"All predicates are gone."};
  Agenda agenda(job_.elimination().heuristic);
  std::size_t position = 0;
  for (const Symbol name : job_.elimination().remaining(names_))
    agenda.put(statistics_of(workspace_).candidate(name, position++));
  while (const std::optional<Symbol> name = agenda.take()) {
    const Transaction undone(workspace_);
    if (attempt(*name, std::nullopt)) continue;
    return {fmt::format("Try {}: it goes by {}.", narrator_.printer().name(*name),
                        info(workspace_.steps.back().rule).name)};
  }
  return {"No predicate can go in first-order logic now. Try fixpoint NAME, or undo and another order."};
}

Lines Lesson::answer(const std::string& line) {
  const std::string_view first = std::string_view(line).substr(0, find_space(line));
  const std::string_view rest = trimmed(std::string_view(line).substr(first.size()));
  const std::string word = lowered(first);
  if (rest.empty() && word == "undo") return undo();
  if (rest.empty() && word == "show") return show();
  if (rest.empty() && word == "hint") return hint();
  if (rest.empty() && (word == "help" || word == "?")) return formula_help();
  // Three letters of a rule are enough.
  const auto* rule = std::ranges::find_if(
      taught_rules, [&](Rule one) { return word.size() >= 3 && info(one).name.starts_with(word); });
  const bool has_rule = rule != taught_rules.end() && !rest.empty();
  const std::string_view given = has_rule || (word == "forget" && !rest.empty()) ? rest : std::string_view(line);
  const std::string name = quoted_length(given, '\'') == given.size() ? name_in(given) : std::string(given);
  for (const Symbol predicate : names_) {
    if (workspace_.formulas.name(predicate) == name)
      return apply(predicate, has_rule ? std::optional(*rule) : std::nullopt);
  }
  if (rule != taught_rules.end() && !has_rule)
    return {fmt::format("Say for which predicate, as in: {} NAME", info(*rule).name)};
  return {
      fmt::format("'{}' is no command, and none of the predicates to forget. Try help.", clipped(printable(given)))};
}

}  // namespace elide::fo
