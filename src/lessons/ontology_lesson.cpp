#include "src/lessons/ontology_lesson.hpp"

#include <fmt/format.h>

#include "calculus/rules/fixpoint/pivot_choice.hpp"
#include "grammar/syntax.hpp"
#include "grammar/text/utf8.hpp"
#include "src/frontend/preprocessing.hpp"
#include "src/lessons/adviser.hpp"
#include "src/reports/rule_notes.hpp"

namespace elide {
namespace {

/// The language is that of a whole run. But the student begins with all the axioms, so no name is preprocessed.
ForgetOptions for_a_lesson(ForgetOptions options, Ontology& ontology) {
  const Preprocessing found = preprocess(ontology, {}, {.allows_unions = options.allows_unions()}, options.tuning);
  options.with_inverses = options.with_inverses || (options.method != MethodId::Semantic && found.has_inverses);
  options.stays_in_el = !options.allows_unions() && found.is_in_el;
  return options;
}

}  // namespace

OntologyLesson::OntologyLesson(Ontology& ontology, const Labels& labels, std::vector<Symbol> names,
                               const ForgetOptions& options)
    : ontology_(ontology),
      spelling_(ontology, labels),
      index_(ontology, labels),
      names_(std::move(names)),
      options_(for_a_lesson(options, ontology)),
      job_(ontology, names_, options_),
      moves_(job_, options_) {}

std::vector<Rule> OntologyLesson::rules() const {
  std::vector<Rule> known(rewriting_rules.rbegin(), rewriting_rules.rend());
  add_new(known, OntologyMoves::rules_for_names());
  add_new(known, std::array{Rule::SignSwitching, Rule::Inconsistency, Rule::Fixpoint});
  return known;
}

std::vector<Symbol> OntologyLesson::remaining() {
  return filtered(names_, [&](Symbol name) { return job_.is_pinned(name) || workspace_.clauses.holds(name); });
}

std::string OntologyLesson::typed(Symbol name) {
  std::string id = spelling_.id(name);
  const std::optional<Pivot> read = pivot_named(id);
  return read && read->name == name ? id : "<" + printable(workspace_.symbols.iri(name)) + ">";
}

Lines OntologyLesson::names_left() {
  return mapped(remaining(), [&](Symbol name) { return typed(name); });
}

std::optional<Pivot> OntologyLesson::pivot_named(std::string_view text) {
  bool positive = true;
  for (const std::string_view sign : {"¬", "~", "not "}) {
    if (!text.starts_with(sign)) continue;
    text.remove_prefix(sign.size());
    positive = false;
  }
  for (const Symbol name : index_.find(trimmed(text)).symbols) {
    if (has(names_, name)) return Pivot{name, positive};
  }
  return std::nullopt;
}

std::string OntologyLesson::spelt(Pivot pivot) { return (pivot.positive ? "" : "¬") + spelling_.name(pivot.name); }

std::string OntologyLesson::numbered(std::span<const ClauseId> ids) {
  Trace trace = job_.trace();
  std::vector<std::size_t> numbers;
  for (ClauseId id : ids) {
    while (id != none<ClauseId> && trace.numbers.grow(id) == 0) id = workspace_.derivation.line(id).parent;
    if (id != none<ClauseId>) numbers.push_back(trace.numbers[id]);
  }
  sort_unique(numbers);
  return fmt::format("clause{} {}", numbers.size() == 1 ? "" : "s", fmt::join(numbers, ", "));
}

std::map<std::size_t, Expr> OntologyLesson::current_clauses() {
  std::map<std::size_t, Expr> clauses;
  for (const TraceStep& step : job_.trace().steps) {
    for (const TraceLine& line : step.lines) {
      if (has(step.added, line.number)) clauses[line.number] = line.clause;
    }
    for (const std::size_t number : step.removed) clauses.erase(number);
  }
  return clauses;
}

Lines OntologyLesson::show() {
  const std::vector<Symbol> left = remaining();
  Lines reply{"Clauses:"};
  for (const auto& [number, clause] : current_clauses()) {
    reply.push_back(fmt::format("{:>4}. {}", number, spelling_.marked(clause, left)));
  }
  reply.push_back(left.empty() ? "All names are gone." : "To forget: " + spelling_.names(left));
  return reply;
}

Lines OntologyLesson::taken(Checkpoint start) {
  history_.push_back(start);
  Lines reply;
  for (const Narrative::Scene& scene : narrate(job_.trace().steps, spelling_, start.steps + 1).scenes) {
    std::ranges::copy(scene_lines(scene), std::back_inserter(reply));
  }
  std::ranges::copy(show(), std::back_inserter(reply));
  return reply;
}

Lines OntologyLesson::rewrite(LessonMove move, std::optional<std::size_t> clause) {
  Trace trace = job_.trace();
  const std::vector<ClauseId> ids = filtered(moves_.clauses_with(move.pivot),
                                             [&](ClauseId id) { return !clause || trace.numbers.grow(id) == *clause; });
  if (ids.empty()) {
    return {fmt::format("The pivot {} is not in {}.", spelt(move.pivot),
                        clause ? fmt::format("clause {}", *clause) : "any clause")};
  }
  const Checkpoint start = workspace_.checkpoint();
  for (const ClauseId id : ids) {
    move.clause = id;
    if (moves_.rewrite(move)) return taken(start);
  }
  return {fmt::format("{} does not apply to {}. It needs that {}; the pivot is {}.", info(*move.rule).name,
                      numbered(ids), side_condition(*move.rule), spelt(move.pivot))};
}

Lines OntologyLesson::why_unreduced(Pivot pivot) {
  Terms& terms = workspace_.terms;
  Lines reply{
      fmt::format("ackermann does not apply to the pivot {0}. Each clause with it must be C ⊔ {0}, with {1} not in C.",
                  spelt(pivot), spelling_.name(pivot.name))};
  for (const ClauseId& id : moves_.unreduced(pivot)) {
    const bool is_bare = holders(terms, workspace_.derivation.body(id), pivot) == std::vector{terms.literal(pivot)};
    const std::optional<Rule> cure = moves_.cure_for(id, pivot);
    reply.push_back(
        fmt::format("In {}, {}.", numbered({&id, 1}),
                    is_bare ? "the name has both polarities: that is a cycle"
                    : cure  ? fmt::format("the pivot is inside another expression; {} would apply", info(*cure).name)
                            : "the pivot is inside another expression, and no rule can fetch it"));
  }
  return reply;
}

Lines OntologyLesson::refusal(const LessonMove& move, const Obstacle& obstacle) {
  const Symbol name = move.pivot.name;
  if (!move.rule) {
    return {fmt::format("{} cannot go now, because {}{}.", spelling_.name(name), cause_in_words(obstacle.cause),
                        obstacle.clauses.empty() ? "" : ": see " + numbered(obstacle.clauses))};
  }
  const Rule rule = *move.rule;
  const bool is_role = workspace_.symbols.is_role(name);
  Lines reply{fmt::format("{} does not apply to {}. It needs that {}.", info(rule).name, spelling_.name(name),
                          side_condition(is_role && rule == Rule::Ackermann ? Rule::RoleAckermann : rule))};
  if (obstacle.cause != Cause::NoRule) reply.push_back(fmt::format("Here {}.", cause_in_words(obstacle.cause)));
  if ((rule == Rule::Purify || rule == Rule::RolePurify) && !workspace_.clauses.polarity(name).is_pure()) {
    reply.push_back(fmt::format("It is positive in {}, and negative in {}.",
                                numbered(moves_.clauses_with(positively(name))),
                                numbered(moves_.clauses_with(negatively(name)))));
  }
  return reply;
}

/// Why the rule is not for this name at all, whatever its clauses are.
std::optional<std::string> OntologyLesson::objection_to(Rule rule, Pivot pivot) {
  const bool is_role = workspace_.symbols.is_role(pivot.name);
  const bool switches_the_sign = rule == Rule::Ackermann && !pivot.positive && !is_role;
  for (const Rule needed : {rule, switches_the_sign ? Rule::SignSwitching : rule}) {
    if (workspace_.rules.allows(needed)) continue;
    return fmt::format("{} is switched off, by a flag or by the method.", info(needed).name);
  }
  if (rule == Rule::Inconsistency) return std::nullopt;
  if (has(rewriting_rules, rule) || rule == Rule::Fixpoint ? is_role : moves_.tactics_for(rule, pivot.name).empty()) {
    return fmt::format("{} is for {} names, and {} is a {}.", info(rule).name, is_role ? "class" : "role",
                       spelling_.name(pivot.name), is_role ? "role" : "class");
  }
  if (moves_.is_in_the_method(rule, pivot.name)) return std::nullopt;
  return fmt::format("{} is not exact, and this method does not have it. Start with --method {}.", info(rule).name,
                     method_names[index(moves_.method_with(rule, pivot.name))]);
}

bool OntologyLesson::has_bound_names() const {
  return !workspace_.steps.empty() && workspace_.steps.back().rule == Rule::Fixpoint;
}

bool OntologyLesson::can_bind(Symbol name) {
  const PivotRequest alone{.first = {name}, .rules = options_.rules, .allowance = job_.elimination().room()};
  return !workspace_.symbols.is_role(name) && !choose_pivots(workspace_, alone).empty();
}

/// No step can follow this one, so it also binds all other names that it can.
void OntologyLesson::bind(Symbol name) {
  Elimination& elimination = job_.elimination();
  const std::vector<Symbol> names = filtered(names_, [&](Symbol other) { return !job_.is_pinned(other); });
  // The plan prefers the names that are said to be on a cycle.
  for (const Symbol other : names) elimination.obstacles.grow(other) = {other == name ? Cause::Cycle : Cause::NoRule};
  planned_.plan(elimination, names, options_);
  ForgetReport unused;
  FixpointBinding(planned_).bind(workspace_, ontology_, unused);
}

Lines OntologyLesson::make(LessonMove move, std::optional<std::size_t> clause) {
  const Symbol name = move.pivot.name;
  if (job_.is_pinned(name)) return {spelling_.name(name) + " cannot go, because a key or a rule holds it."};
  if (!workspace_.clauses.holds(name)) return {spelling_.name(name) + " is already gone."};
  if (has_bound_names()) return {"No step can follow the fixpoint rule. Take that back with undo."};
  const bool is_role = workspace_.symbols.is_role(name);
  if (move.rule == Rule::SignSwitching && !is_role) move = {.rule = Rule::Ackermann, .pivot = negatively(name)};
  if (move.rule) {
    if (const std::optional<std::string> objection = objection_to(*move.rule, move.pivot)) return {*objection};
    if (has(rewriting_rules, *move.rule)) return rewrite(move, clause);
  }
  if (move.rule == Rule::Ackermann && !is_role && !moves_.unreduced(move.pivot).empty()) {
    return why_unreduced(move.pivot);
  }
  const Checkpoint start = workspace_.checkpoint();
  if (move.rule == Rule::Fixpoint) {
    if (!can_bind(name)) return refusal(move, {Cause::NoRule});
    bind(name);
  } else if (const std::optional<Obstacle> obstacle = moves_.apply(move)) {
    return refusal(move, *obstacle);
  }
  return taken(start);
}

Lines OntologyLesson::undo() {
  if (history_.empty()) return {"There is nothing to undo."};
  workspace_.rewind(history_.back());
  history_.pop_back();
  return show();
}

/// For when the rules that remove one name can do no more.
Lines OntologyLesson::last_resort() {
  const std::vector<Symbol> left = filtered(remaining(), [&](Symbol name) { return !job_.is_pinned(name); });
  if (!left.empty()) {
    const Transaction undone(workspace_);
    if (job_.remove_if_inconsistent()) return {"The clauses have no model.", "Try: inconsistency " + typed(left[0])};
  }
  for (const Symbol name : left) {
    if (!can_bind(name)) continue;
    return {"No name can go in OWL now, but one can with a fixpoint.", "Try: fixpoint " + typed(name)};
  }
  return {history_.empty() ? "No name can go." : "No name can go from here, and no order was found that does better."};
}

Lines OntologyLesson::hint() {
  if (remaining().empty()) return {"All names are gone."};
  if (has_bound_names()) return {"No step can follow the fixpoint rule."};
  const std::unique_ptr<Heuristic> order = polarity_order();
  const auto aims = [&] {
    Agenda agenda(*order);
    std::size_t position = 0;
    for (const Symbol name : remaining()) {
      if (!job_.is_pinned(name)) agenda.put(statistics_of(workspace_).candidate(name, position++));
    }
    std::vector<LessonMove> all;
    while (const std::optional<Symbol> name = agenda.take()) {
      std::ranges::copy(moves_.aims_for(*name), std::back_inserter(all));
    }
    return all;
  };
  Adviser adviser(workspace_, {.names_left = [&] { return remaining().size(); },
                               .aims = aims,
                               .pursue = [&](const LessonMove& aim) { return moves_.pursue(aim); }});
  const Advice advice = adviser.advise(history_.empty() ? std::nullopt : std::optional(history_.front()));
  if (advice.is_to_undo) return advice_to_undo();
  if (advice.moves.empty()) return last_resort();

  const LessonMove& aim = advice.moves.back();
  const LessonMove& next = advice.moves.front();
  std::string plan = spelling_.name(aim.pivot.name) + " can go by ";
  plan += aim.rule ? info(*aim.rule).name : "several rules together";
  if (aim.rule == Rule::Ackermann) plan += ", with the pivot " + spelt(aim.pivot);
  std::string command = fmt::format("Try: {} {}{}", next.rule ? info(*next.rule).name : "forget",
                                    next.pivot.positive ? "" : "~", typed(next.pivot.name));
  if (next.clause != none<ClauseId>) {
    plan += fmt::format(", once {} is rewritten", numbered({&next.clause, 1}));
    command += fmt::format(" {}", job_.trace().numbers.grow(next.clause));
  } else if (advice.moves.size() > 1) {
    plan += fmt::format(", after {}", info(*next.rule).name);
  }
  return {plan + ".", command};
}

Lines OntologyLesson::explain(Rule rule) { return explanation_of(rule, Premises::Clauses, side_condition(rule)); }

Narrative OntologyLesson::derivation() {
  Narrative narrative = narrate(job_.trace().steps, spelling_);
  for (const auto& entry : current_clauses()) narrative.result.push_back(spelling_.expression(entry.second));
  narrative.outcome = {show().back()};
  return narrative;
}

Lines OntologyLesson::finish() {
  moves_.settle_language();
  if (!has_bound_names()) {
    job_.finish();
    return spelling_.axioms(ontology_);
  }
  // The job takes that step itself, and then writes the definitions of its variables. Only a problem file spells them.
  workspace_.rewind(history_.back());
  job_.fixpoints() = planned_;
  job_.finish();
  Output out;
  Warnings unused;
  syntax_named("dl")->write({ontology_, out, unused});
  return {std::string(trimmed(out.take()))};
}

}  // namespace elide
