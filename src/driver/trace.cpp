#include "src/driver/trace.hpp"

#include <map>

#include "calculus/rules/semantic/ackermann.hpp"
#include "src/driver/trace_cases.hpp"
#include "src/frontend/axiom_renderer.hpp"

namespace elide {
namespace {

using Values = std::map<Expr, Expr>;

/// Nothing is simplified.
Expr with_values(Expressions& expressions, Expr expr, const Values& values) {
  if (const auto value = values.find(expr); value != values.end()) return value->second;
  const std::vector<Expr> parts(expressions.children(expr).begin(), expressions.children(expr).end());
  const std::vector<Expr> changed = mapped(parts, [&](Expr part) { return with_values(expressions, part, values); });
  return changed == parts ? expr : expressions.make(expressions.construct(expr), changed);
}

class Tracer {
 public:
  Tracer(Workspace& workspace, Expressions& expressions, TermRenderer& renderer, std::size_t first_number = 1)
      : workspace_(workspace),
        expressions_(expressions),
        renderer_(renderer),
        role_axioms_(expressions, workspace.terms, renderer),
        next_number_(first_number) {}

  /// `loaded` is how many changes have filled the clause set.
  void add_input(std::span<const ClauseId> shown, std::size_t loaded) {
    trace.steps.push_back({.rule = Rule::Input, .names = {}});
    for (const ClauseId id : shown) add_lines(id);
    note_changes(loaded);
  }

  void add_step(const Step& step) {
    for (const Symbol name : step.names) renderer_.entity(name);
    if (!step.names.empty()) {
      const std::string_view iri = workspace_.symbols.iri(step.names.front());
      definer_namespace_ = iri.substr(0, iri.size() - local_name(iri).size());
    }
    trace.steps.push_back(
        {step.rule, step.names, step.sign_switched, step.value == none<Concept> ? none<Expr> : expression(step.value)});
    if (step.working) add_working(*step.working);
    if (step.rule == Rule::CaseSplitting) add_cases(step);
    for (const ClauseId end : step.ends) add_lines(end);
    note_changes(index(step.end));
  }

  Trace trace;

 private:
  /// A class without an IRI is a definer, and is called D1, D2 and so on.
  Expr expression(Concept term) {
    const Terms& terms = workspace_.terms;
    Symbols& symbols = workspace_.symbols;
    for_each_subterm(terms, term, [&](Concept part) {
      if (terms.kind(part) != Kind::Name && terms.kind(part) != Kind::NotName) return;
      while (!symbols.has_iri(terms.symbol(part))) {
        const std::string iri = definer_namespace_ + "D" + std::to_string(++definers_);
        if (!symbols.find(iri)) symbols.give_iri(terms.symbol(part), iri);
      }
    });
    return renderer_.expression(term);
  }

  TraceLine& new_line(Expr clause, Rule rule, std::vector<std::size_t> parents) {
    return trace.steps.back().lines.emplace_back(TraceLine{
        .number = next_number_++, .clause = clause, .rule = rule, .parents = std::move(parents), .branch = 0});
  }

  void show_substitution(TraceLine& line, Concept before, const Values& values) {
    const Expr original = expression(before);
    const Expr substituted = with_values(expressions_, original, values);
    if (substituted != original && substituted != line.clause) line.unsimplified = substituted;
  }

  void add_lines(ClauseId end) {
    workspace_.derivation.walk(end, seen_, [&](ClauseId id) { add_line(id, trace.steps.back().value); });
  }

  /// `value` is what the step, or the case that the line is in, puts for its name.
  TraceLine& add_line(ClauseId id, Expr value) {
    const Line line = workspace_.derivation.line(id);
    std::vector<std::size_t> parents;
    if (line.parent != none<ClauseId>) parents.push_back(trace.numbers[line.parent]);
    for (const ClauseId side : line.sides) parents.push_back(trace.numbers[side]);
    TraceLine& made =
        new_line(line.clause.is_about_roles() ? role_axioms_.axiom(line.clause) : expression(line.clause.body),
                 line.rule, std::move(parents));
    trace.numbers.grow(id) = made.number;
    if (value != none<Expr> && info(line.rule).removes_a_name && line.parent != none<ClauseId>) {
      show_substitution(made, workspace_.derivation.body(line.parent),
                        {{renderer_.entity(trace.steps.back().names.front()), value}});
    }
    return made;
  }

  /// What the Ackermann rule has put for the name, to conclude this line.
  Concept value_behind(const Line& line, Symbol name) {
    const Pivot pivot{name, occurs(workspace_.terms, workspace_.derivation.body(line.parent), negatively(name))};
    const Concept value = least_value(workspace_, line.sides, pivot);
    return pivot.positive ? value : negate(value);
  }

  void add_cases(const Step& step) {
    const Symbol name = step.names.front();
    for (const CaseLine& one : lines_by_case(workspace_, step, seen_)) {
      const Line line = workspace_.derivation.line(one.id);
      const bool has_value = line.rule == Rule::Ackermann && one.opening != none<ClauseId>;
      const Expr value = has_value ? expression(value_behind(line, name)) : none<Expr>;
      TraceLine& made = add_line(one.id, value);
      made.value = value;
      if (one.opening != none<ClauseId>) made.branch = trace.numbers[one.opening];
    }
  }

  Concept term_of(const WorkingLine& line) { return workspace_.terms.disjunction(line.disjuncts); }

  std::size_t add_working_line(const WorkingLine& line, std::span<const std::size_t> numbers) {
    const bool is_clause = line.definer == none<Concept>;
    std::vector<std::size_t> parents = mapped(line.parents, [&](std::size_t place) { return numbers[place]; });
    for (const ClauseId premise : line.premises) {
      add_lines(premise);
      // A premise in which no restriction holds the name is in definer form as it is.
      if (is_clause && workspace_.derivation.clause(premise) == Clause{term_of(line)}) return trace.numbers[premise];
      add_new(parents, std::array{trace.numbers[premise]});
    }
    const Expr shown =
        is_clause ? expression(term_of(line))
                  : expressions_.make(Construct::SubClassOf, {expression(line.definer), expression(term_of(line))});
    return new_line(shown, line.rule, std::move(parents)).number;
  }

  /// Then the conclusions, as what the Ackermann rule makes of those lines and the bounds of their definers.
  void add_working(const Working& working) {
    trace.steps.back().omitted = working.omitted;
    std::vector<std::size_t> numbers;
    std::map<Concept, std::size_t> bounds;
    for (const WorkingLine& line : working.lines) {
      if (line.definer != none<Concept>) bounds[line.definer] = numbers.size();
      numbers.push_back(add_working_line(line, numbers));
    }
    for (std::size_t at = 0; at < numbers.size(); ++at) {
      const WorkingLine& line = working.lines[at];
      if (line.conclusion == none<ClauseId> || !seen_.insert(line.conclusion)) continue;
      const Line unfolded = workspace_.derivation.line(line.conclusion);
      trace.numbers.grow(line.conclusion) = numbers[at];
      if (unfolded.clause.body == term_of(line)) continue;
      std::vector<std::size_t> parents{numbers[at]};
      Values values;
      for (const std::size_t place : bounds_behind(term_of(line), working, bounds)) {
        parents.push_back(numbers[place]);
        values[expression(working.lines[place].definer)] = expression(term_of(working.lines[place]));
      }
      TraceLine& made = new_line(expression(unfolded.clause.body),
                                 unfolded.rule == Rule::Approximation ? unfolded.rule : Rule::Ackermann, parents);
      trace.numbers[line.conclusion] = made.number;
      // If a bound has a definer itself, one substitution does not give the conclusion.
      const auto has_a_definer = [&](const auto& entry) {
        return expressions_.any_part(entry.second, [&](Expr part) { return values.contains(part); });
      };
      if (std::ranges::none_of(values, has_a_definer)) show_substitution(made, term_of(line), values);
    }
  }

  /// The places of the bounds of the term's definers, and of those of their definers.
  std::vector<std::size_t> bounds_behind(Concept term, const Working& working,
                                         const std::map<Concept, std::size_t>& bounds) {
    std::vector<std::size_t> places;
    const auto add_those_of = [&](Concept holder) {
      for_each_subterm(workspace_.terms, holder, [&](Concept part) {
        if (const auto bound = bounds.find(part); bound != bounds.end()) add_new(places, std::array{bound->second});
      });
    };
    add_those_of(term);
    for (std::size_t next = 0; next < places.size(); ++next) add_those_of(term_of(working.lines[places[next]]));
    return places;
  }

  void note_changes(std::size_t end) {
    std::map<std::size_t, int> balance;
    for (const ClauseSet::Change change : workspace_.clauses.changes_since({}).subspan(logged_, end - logged_)) {
      if (seen_.contains(change.id)) balance[trace.numbers[change.id]] += change.added ? 1 : -1;
    }
    logged_ = end;
    for (const auto& [number, net] : balance) {
      if (net != 0) (net > 0 ? trace.steps.back().added : trace.steps.back().removed).push_back(number);
    }
  }

  Workspace& workspace_;
  Expressions& expressions_;
  TermRenderer& renderer_;
  AxiomRenderer role_axioms_;
  IdSet<ClauseId> seen_;
  std::size_t next_number_;
  std::string definer_namespace_;
  std::size_t definers_ = 0;
  std::size_t logged_ = 0;
};

}  // namespace

Trace make_trace(const Elimination& elimination, const Clausification& input, Expressions& expressions,
                 TermRenderer& renderer) {
  Tracer tracer(elimination.workspace, expressions, renderer);
  const ClauseSet& clauses = elimination.workspace.clauses;
  std::vector<ClauseId> touched;
  for (std::size_t at = index(input.first_touched); at < input.origin.size(); ++at) {
    if (const auto id = static_cast<ClauseId>(at); clauses.has_held(id)) touched.push_back(id);
  }
  const std::span<const ClauseSet::Change> log = clauses.changes_since({});
  const auto is_loaded = [&](ClauseSet::Change change) { return change.added && input.origin.holds(change.id); };
  tracer.add_input(touched, static_cast<std::size_t>(std::ranges::find_if_not(log, is_loaded) - log.begin()));
  for (const Step& step : elimination.workspace.steps) tracer.add_step(step);
  for (const Setback& setback : elimination.setbacks) {
    if (setback.steps + 1 >= tracer.trace.steps.size()) continue;
    TraceStep& next = tracer.trace.steps[setback.steps + 1];
    // A name that goes in the very next step was only waiting for a later round.
    if (setback.undone.empty() && has(next.names, setback.name)) continue;
    std::erase_if(next.setbacks,
                  [&](const TraceSetback& earlier) { return earlier.name == setback.name && earlier.undone.empty(); });
    next.setbacks.push_back({setback.name, setback.cause, setback.undone});
  }
  return std::move(tracer.trace);
}

Trace make_trace(Workspace& workspace, std::span<const ClauseId> input, Expressions& expressions,
                 TermRenderer& renderer, std::size_t first_number) {
  Tracer tracer(workspace, expressions, renderer, first_number);
  tracer.add_input(input, input.size());
  for (const Step& step : workspace.steps) tracer.add_step(step);
  return std::move(tracer.trace);
}

}  // namespace elide
