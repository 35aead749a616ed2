#include "src/driver/formula_job.hpp"

#include "calculus/first_order/equivalences.hpp"
#include "calculus/first_order/pruning.hpp"
#include "calculus/first_order/simplifier.hpp"
#include "src/driver/backtracking.hpp"

namespace elide::fo {

void Run::unless_stopped(const std::function<void()>& work) {
  if (report.figures.stopped) return;
  try {
    work();
  } catch (const Interrupted& interrupted) {
    report.figures.stopped = interrupted.reason;
  }
}

Job::Job(Run& run, std::vector<Statement> statements, std::span<const Symbol> names, JobOptions options)
    : run_(run),
      statements_(std::move(statements)),
      names_(names.begin(), names.end()),
      options_(options),
      workspace_(run.formulas, run.meter, run.options.tuning, run.options.rules),
      order_(options.is_main && run.options.order != nullptr ? *run.options.order : *usual_order_),
      size_limit_(size_limit(fill(), run.options)),
      elimination_{workspace_,
                   {.with_witnesses = options.with_witnesses, .with_moves = run.options.trace},
                   order_,
                   size_limit_,
                   scaled_budget(run.options, workspace_.tuning.failure_work, workspace_.tuning.failure_work_per_symbol,
                                 size_limit_)} {
  workspace_.log = run.options.log;
  elimination_.is_strict = run.options.is_strict;
  workspace_.cycle_searches = scaled_budget(run.options, workspace_.tuning.cycle_search_work, 0, 0);
}

Size Job::fill() {
  for (const Statement& statement : statements_) workspace_.clauses.add(workspace_.derivation.add(statement.formula));
  return workspace_.clauses.size();
}

void Job::eliminate_all() {
  const ForgetOptions& options = run_.options;
  std::size_t gone = names_.size() - elimination_.remaining(names_).size();
  if (options_.is_main && options.on_progress)
    elimination_.on_progress = [&] { options.on_progress(++gone, names_.size()); };
  run_.unless_stopped([&] {
    workspace_.meter.check_now();
    order_.start(statistics_, names_);
    run_rounds(elimination_, names_);
    backtrack(elimination_, names_, options.backtrack);
    elimination_.method.with_fixpoints = options.leftover == Leftover::Fixpoint;
    if (elimination_.method.with_fixpoints) run_rounds(elimination_, names_);
    clean_up();
    join_equivalences();
  });
  elimination_.on_progress = {};
}

void Job::clean_up() {
  if (!workspace_.rules.allows(Rule::Subsumption)) return;
  Engine engine = workspace_.engine();
  std::vector<ClauseId> derived = derived_sentences();
  std::ranges::stable_sort(derived, std::greater(),
                           [&](ClauseId id) { return run_.formulas.size(workspace_.derivation.formula(id)); });
  for (const ClauseId id : derived) {
    const Formula formula = workspace_.derivation.formula(id);
    if (formula == Formula::False) continue;
    const FormulaList context = workspace_.context_of(formula, std::array{id});
    const Formula shorter = workspace_.clauses.contains(Formula::False)
                                ? Formula::True
                                : prune(engine, simplify(engine, formula, context), context, run_.pruning);
    if (shorter != formula) workspace_.conclude({{.rule = Rule::Subsumption, .names = {}}, {id}}, shorter);
  }
}

std::vector<ClauseId> Job::derived_sentences() const {
  return filtered(workspace_.clauses.all(),
                  [&](ClauseId id) { return !is_input(id) || statements_[index(id)].is_derived; });
}

void Job::join_equivalences() {
  Engine engine = workspace_.engine();
  const std::vector<ClauseId> derived = derived_sentences();
  std::unordered_map<Formula, ClauseId> ids;
  for (const ClauseId id : derived) ids[workspace_.derivation.formula(id)] = id;
  const auto is_stated = [&](Formula formula) {
    return ids.contains(formula) && workspace_.clauses.contains(ids[formula]);
  };
  for (const ClauseId id : derived) {
    if (!workspace_.clauses.contains(id)) continue;
    const std::optional<Equivalence> found = with_converses(engine, workspace_.derivation.formula(id), is_stated);
    if (!found) continue;
    std::vector<ClauseId> premises{id};
    add_new(premises, mapped(found->converses, [&](Formula converse) { return ids[converse]; }));
    workspace_.conclude({{.rule = Rule::Simplification, .names = {}}, premises}, found->formula);
  }
}

StepRecord Job::record_of(const Step& step) const {
  return {step.rule, step.names, workspace_.formulas_of(step.premises), step.moves, workspace_.formulas_of(step.ends)};
}

void Job::explain(Symbol name) {
  const Obstacle& obstacle = elimination_.obstacles.grow(name);
  LeftName left{.name = name, .cause = obstacle.cause, .growth = obstacle.growth, .reason = obstacle.reason};
  std::vector<ClauseId> origins;
  IdSet<ClauseId> seen;
  for (const ClauseId id : workspace_.clauses.holders(name)) {
    workspace_.derivation.walk(id, seen, [&](ClauseId line) {
      if (is_input(line) && run_.formulas.holds(workspace_.derivation.formula(line), name)) origins.push_back(line);
    });
  }
  std::ranges::sort(origins);
  const bool lists_axioms = left.cause == Cause::Cycle || left.cause == Cause::NoRule;
  run_.report.blockers.push_back(mapped(lists_axioms ? origins : std::vector<ClauseId>{}, [&](ClauseId id) {
    left.axioms.push_back({none<Expr>, statements_[index(id)].line});
    return statements_[index(id)];
  }));
  run_.report.figures.left.push_back(left);
}

/// The value that a step has found may hold predicates that went later. One that went without a step of its own can
/// have any value.
void Job::collect_witnesses() {
  Formulas& formulas = run_.formulas;
  std::map<Symbol, std::optional<Lambda>> values;
  for (const Symbol name : names_) {
    if (!workspace_.clauses.holds(name)) values[name] = constant_value(formulas, name, false);
  }
  for (const Step& step : workspace_.steps) {
    for (const Symbol name : step.names) values[name].reset();
  }
  Engine engine = workspace_.engine();
  engine.largest = size_limit_;
  const auto completed = [&](Lambda value) -> std::optional<Lambda> {
    for (const Symbol other : formulas.predicates(value.body)) {
      const auto known = values.find(other);
      if (known == values.end()) continue;
      if (!known->second) return std::nullopt;
      value.body = engine.instantiate(value.body, other, *known->second);
    }
    const FormulaList context = workspace_.context_of(value.body, {});
    return Lambda{value.parameters, prune(engine, simplify(engine, value.body), context, run_.pruning)};
  };
  run_.unless_stopped([&] {
    for (auto step = workspace_.steps.rbegin(); step != workspace_.steps.rend(); ++step) {
      try {
        if (step->witness) values[step->names.front()] = completed(*step->witness);
      } catch (const Abandon&) {
        continue;  // It is too large to be of use.
      }
    }
  });
  for (const Symbol name : names_) {
    if (values.contains(name)) run_.report.witnesses.push_back({name, values[name]});
  }
}

std::vector<Statement> Job::finish() {
  Formulas& formulas = run_.formulas;
  ForgetReport& figures = run_.report.figures;
  if (options_.with_witnesses) collect_witnesses();
  run_.report.listed += names_.size();
  for (const Step& step : workspace_.steps) {
    ++figures.rule_counts[index(step.rule)];
    if (run_.options.trace) run_.report.trace.push_back(record_of(step));
  }

  const IdSet<Symbol> listed(names_);
  IdVector<ClauseId, Statement> result;
  for (const ClauseId id : workspace_.clauses.all()) {
    Statement& statement = result.grow(id) =
        is_input(id) ? statements_[index(id)]
                     : Statement{.formula = workspace_.derivation.formula(id), .is_derived = true};
    if (std::ranges::any_of(statement.predicates, [&](Symbol name) { return listed.contains(name); }))
      statement.text.clear();
  }
  for (const Symbol name : elimination_.remaining(names_)) {
    explain(name);
    if (!options_.is_main || run_.options.leftover != Leftover::Helper) continue;
    const Symbol helper = formulas.fresh_symbol(Formulas::predicate_kind, "helper", formulas.arity(name));
    const TermList parameters = formulas.fresh_variables(formulas.arity(name));
    for (const ClauseId id : workspace_.clauses.holders(name)) {
      result[id].formula = formulas.replace(result[id].formula, name, {parameters, formulas.atom(helper, parameters)});
    }
    figures.left.back().helper = figures.helpers.emplace_back(helper);
  }
  return mapped(workspace_.clauses.all(), [&](ClauseId id) { return std::move(result[id]); });
}

}  // namespace elide::fo
