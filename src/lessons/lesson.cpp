#include "src/lessons/lesson.hpp"

#include <fmt/format.h>

#include "calculus/rules/semantic/clausify.hpp"
#include "calculus/rules/semantic/condensing.hpp"
#include "calculus/rules/semantic/definition.hpp"
#include "calculus/rules/semantic/skolemization.hpp"
#include "calculus/rules/semantic/surfacing.hpp"
#include "calculus/simplify/clausal_form.hpp"
#include "src/driver/tactics.hpp"
#include "src/reports/derivation.hpp"
#include "src/reports/rule_notes.hpp"

namespace elide {
namespace {

constexpr std::array rewriting_rules{Rule::Condensing, Rule::Clausify, Rule::Surfacing, Rule::Skolemization};

bool try_definition_alone(Attempt& attempt) {
  const std::optional<Instantiation> instantiation = definition(attempt.workspace, attempt.premises, attempt.name);
  return instantiation && instantiate(attempt, *instantiation);
}

bool try_unrolling_alone(Attempt& attempt) {
  for (const bool positive : {true, false}) {
    attempt.forms.push_back(reduce(attempt.workspace, attempt.premises, {attempt.name, positive},
                                   NewIndividuals::Forbidden, attempt.limits.allowance));
  }
  return try_unrolling(attempt);
}

/// Empty if the rule is not for such a name.
std::vector<Tactic> tactics_for(Rule rule, bool is_role) {
  if (rule == Rule::CyclePurify) return {try_cycle_purify};
  if (rule == Rule::Purify) return {is_role ? try_role_purify : try_purify};
  if (rule == Rule::Definition) return {is_role ? try_role_replacement : try_definition_alone};
  if (is_role) {
    return rule == Rule::Ackermann ? std::vector<Tactic>{try_least_role, try_largest_role} : std::vector<Tactic>{};
  }
  return {rule == Rule::Ackermann   ? try_chosen_pivot
          : rule == Rule::Unrolling ? try_unrolling_alone
                                    : try_case_splitting};
}

}  // namespace

std::span<const Rule> Lesson::rules() {
  static constexpr std::array known{Rule::Purify,        Rule::Ackermann, Rule::Definition, Rule::Surfacing,
                                    Rule::Skolemization, Rule::Clausify,  Rule::Condensing, Rule::CaseSplitting,
                                    Rule::CyclePurify,   Rule::Unrolling};
  return known;
}

std::vector<Symbol> Lesson::remaining() {
  std::vector<Symbol> left = names_;
  std::erase_if(left, [&](Symbol name) { return !job_.is_pinned(name) && !workspace_.clauses.holds(name); });
  return left;
}

std::string Lesson::spelt(Pivot pivot) { return (pivot.positive ? "" : "¬") + spelling_.name(pivot.name); }

std::string Lesson::numbered(std::span<const ClauseId> ids) {
  Trace trace = job_.trace();
  std::vector<std::size_t> numbers;
  for (ClauseId id : ids) {
    while (id != none<ClauseId> && trace.numbers.grow(id) == 0) id = workspace_.derivation.line(id).parent;
    if (id != none<ClauseId>) numbers.push_back(trace.numbers[id]);
  }
  sort_unique(numbers);
  return fmt::format("clause{} {}", numbers.size() == 1 ? "" : "s", fmt::join(numbers, ", "));
}

Lesson::Reply Lesson::show() {
  const std::vector<Symbol> left = remaining();
  std::map<std::size_t, Expr> clauses;
  for (const TraceStep& step : job_.trace().steps) {
    for (const TraceLine& line : step.lines) {
      if (has(step.added, line.number)) clauses[line.number] = line.clause;
    }
    for (const std::size_t number : step.removed) clauses.erase(number);
  }
  Reply reply{"Clauses:"};
  for (const auto& [number, clause] : clauses) {
    reply.push_back(fmt::format("{:>4}. {}", number, spelling_.marked(clause, left)));
  }
  reply.push_back(left.empty() ? "All names are gone." : "To forget: " + spelling_.names(left));
  return reply;
}

Lesson::Reply Lesson::taken(Checkpoint start) {
  history_.push_back(start);
  const Narrative narrative = narrate(job_.trace().steps, spelling_);
  Reply reply;
  for (const Narrative::Scene& scene : std::span(narrative.scenes).subspan(start.steps + 1)) {
    std::ranges::copy(scene_lines(scene), std::back_inserter(reply));
  }
  std::ranges::copy(show(), std::back_inserter(reply));
  return reply;
}

Lesson::Reply Lesson::forget(Symbol name) {
  if (job_.is_pinned(name)) return {spelling_.name(name) + " cannot go, because a key or a rule holds it."};
  if (!workspace_.clauses.holds(name)) return {spelling_.name(name) + " is already gone."};
  const Checkpoint start = workspace_.checkpoint();
  Elimination& elimination = job_.elimination();
  const std::optional<Obstacle> obstacle =
      eliminate(workspace_, elimination.method, name, {.allowance = elimination.room(), .last_resort = true});
  if (!obstacle) return taken(start);
  return {fmt::format("{} cannot go now, because {}{}.", spelling_.name(name), cause_in_words(obstacle->cause),
                      obstacle->clauses.empty() ? "" : ": see " + numbered(obstacle->clauses))};
}

std::vector<Concept> Lesson::rewritten(Rule rule, Pivot pivot, Concept body) {
  Terms& terms = workspace_.terms;
  if (rule == Rule::Clausify) return clausify(terms, body, pivot);
  if (rule == Rule::Skolemization) {
    const std::optional<Skolemized> result = skolemize(terms, body, pivot, workspace_.new_individuals());
    return result ? std::vector(result->clauses.begin(), result->clauses.end()) : std::vector<Concept>{};
  }
  const std::optional<Concept> result =
      rule == Rule::Surfacing ? surface(terms, body, pivot) : condense(terms, body, workspace_.tuning);
  return result ? std::vector{*result} : std::vector<Concept>{};
}

Lesson::Reply Lesson::rewrite(Rule rule, Pivot pivot, std::optional<std::size_t> clause) {
  Trace trace = job_.trace();
  std::vector<ClauseId> ids = workspace_.clauses.with(pivot.name);
  std::erase_if(ids, [&](ClauseId id) {
    const Clause own = workspace_.derivation.clause(id);
    return own.is_about_roles() || !occurs(workspace_.terms, own, pivot) ||
           (clause && trace.numbers.grow(id) != *clause);
  });
  if (ids.empty()) {
    return {fmt::format("The pivot {} is not in {}.", spelt(pivot),
                        clause ? fmt::format("clause {}", *clause) : "any clause")};
  }
  for (const ClauseId id : ids) {
    const std::vector<Concept> bodies = rewritten(rule, pivot, workspace_.derivation.body(id));
    if (bodies.empty()) continue;
    Step step{.rule = rule, .names = {}, .start = workspace_.checkpoint()};
    for (const Concept body : bodies) derive_clauses(workspace_, body, rule, id, step.ends);
    workspace_.clauses.remove(id);
    for (const ClauseId end : step.ends) workspace_.clauses.add(end);
    workspace_.record(step);
    return taken(step.start);
  }
  return {fmt::format("{} does not apply to {}. It needs that {}; the pivot is {}.", info(rule).name, numbered(ids),
                      side_condition(rule), spelt(pivot))};
}

/// Why the clauses are not in the form that the Ackermann rule needs, if they are not.
std::optional<Lesson::Reply> Lesson::unreduced(Pivot pivot) {
  Terms& terms = workspace_.terms;
  Reply reply{
      fmt::format("ackermann does not apply to the pivot {0}. Each clause with it must be C ⊔ {0}, with {1} not in C.",
                  spelt(pivot), spelling_.name(pivot.name))};
  for (const ClauseId& id : workspace_.clauses.with(pivot.name)) {
    const Concept body = workspace_.derivation.body(id);
    const std::vector<Concept> found = holders(terms, body, pivot);
    const bool is_bare = found == std::vector{terms.literal(pivot)};
    if (found.empty() || (is_bare && !occurs(terms, body, pivot.opposite()))) continue;
    const auto* cure =
        std::ranges::find_if(rewriting_rules, [&](Rule rule) { return !rewritten(rule, pivot, body).empty(); });
    reply.push_back(
        fmt::format("In {}, {}.", numbered({&id, 1}),
                    is_bare ? "the name has both polarities: that is a cycle"
                    : cure != rewriting_rules.end()
                        ? fmt::format("the pivot is inside another expression; {} would apply", info(*cure).name)
                        : "the pivot is inside another expression, and no rule can fetch it"));
  }
  return reply.size() > 1 ? std::optional(reply) : std::nullopt;
}

Lesson::Reply Lesson::refusal(Rule rule, Symbol name, const Obstacle& obstacle) {
  const bool is_role = workspace_.symbols.is_role(name);
  Reply reply{fmt::format("{} does not apply to {}. It needs that {}.", info(rule).name, spelling_.name(name),
                          side_condition(is_role && rule == Rule::Ackermann ? Rule::RoleAckermann : rule))};
  if (obstacle.cause != Cause::NoRule) reply.push_back(fmt::format("Here {}.", cause_in_words(obstacle.cause)));
  if (rule == Rule::Purify && !workspace_.clauses.polarity(name).is_pure()) {
    OntologyStatistics statistics = statistics_of(workspace_);
    reply.push_back(fmt::format("It is positive in {}, and negative in {}.",
                                numbered(statistics.clauses_with({.name = name, .positive = true})),
                                numbered(statistics.clauses_with({.name = name, .positive = false}))));
  }
  return reply;
}

Lesson::Reply Lesson::apply(Rule rule, Pivot pivot, std::optional<std::size_t> clause) {
  if (job_.is_pinned(pivot.name) || !workspace_.clauses.holds(pivot.name)) return forget(pivot.name);
  if (!workspace_.rules.allows(rule)) {
    return {fmt::format("{} is switched off, by a flag or by the method.", info(rule).name)};
  }
  const bool is_role = workspace_.symbols.is_role(pivot.name);
  if (!is_role && has(rewriting_rules, rule)) return rewrite(rule, pivot, clause);
  const std::vector<Tactic> tactics = tactics_for(rule, is_role);
  if (tactics.empty()) {
    return {fmt::format("{} is for class names, and {} is a role.", info(rule).name, spelling_.name(pivot.name))};
  }
  if (const std::optional<Reply> reply = rule == Rule::Ackermann && !is_role ? unreduced(pivot) : std::nullopt) {
    return *reply;
  }

  const Checkpoint start = workspace_.checkpoint();
  const Method method{is_role ? job_.elimination().method.for_classes : tactics, tactics};
  const std::optional<Obstacle> obstacle =
      eliminate(workspace_, method, pivot.name,
                {.allowance = job_.elimination().room(), .last_resort = true, .second_choice = !pivot.positive});
  return obstacle ? refusal(rule, pivot.name, *obstacle) : taken(start);
}

Lesson::Reply Lesson::undo() {
  if (history_.empty()) return {"There is nothing to undo."};
  workspace_.rewind(history_.back());
  history_.pop_back();
  return show();
}

Lesson::Reply Lesson::hint() {
  Elimination& elimination = job_.elimination();
  const std::unique_ptr<Heuristic> order = polarity_order();
  Agenda agenda(*order);
  std::size_t position = 0;
  for (const Symbol name : remaining()) {
    if (!job_.is_pinned(name)) agenda.put(statistics_of(workspace_).candidate(name, position++));
  }
  while (const std::optional<Symbol> name = agenda.take()) {
    const Transaction undone(workspace_);
    if (eliminate(workspace_, elimination.method, *name, {.allowance = elimination.room(), .last_resort = true}))
      continue;
    const auto own = std::find_if(workspace_.steps.rbegin(), workspace_.steps.rend(),
                                  [&](const Step& step) { return has(step.names, *name); });
    if (own == workspace_.steps.rend()) return {spelling_.name(*name) + " can go."};
    return {fmt::format("{} can go by {}{}.", spelling_.name(*name), info(own->rule).name,
                        own->rule == Rule::Ackermann ? ", with the pivot " + spelt({*name, !own->sign_switched}) : "")};
  }
  return {remaining().empty() ? "All names are gone."
          : history_.empty()  ? "No name can go."
                              : "No name can go from here. Another order may help: try undo."};
}

}  // namespace elide
