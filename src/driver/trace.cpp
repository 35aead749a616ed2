#include "src/driver/trace.hpp"

#include <map>

#include "src/frontend/axiom_renderer.hpp"

namespace elide {
namespace {

class Tracer {
 public:
  Tracer(Workspace& workspace, Expressions& expressions, TermRenderer& renderer)
      : workspace_(workspace), renderer_(renderer), role_axioms_(expressions, workspace.terms, renderer) {}

  void add_input(const Clausification& input) {
    trace.steps.push_back({.rule = Rule::Input, .names = {}});
    for (std::size_t at = index(input.first_touched); at < input.origin.size(); ++at) {
      if (const auto id = static_cast<ClauseId>(at); workspace_.clauses.has_held(id)) add_lines(id);
    }
    const std::span<const ClauseSet::Change> log = workspace_.clauses.changes_since({});
    const auto is_loaded = [&](ClauseSet::Change change) { return change.added && input.origin.holds(change.id); };
    note_changes(static_cast<std::size_t>(std::ranges::find_if_not(log, is_loaded) - log.begin()));
  }

  void add_step(const Step& step) {
    for (const Symbol name : step.names) renderer_.entity(name);
    trace.steps.push_back({step.rule, step.names, step.sign_switched,
                           step.value == none<Concept> ? none<Expr> : renderer_.expression(step.value)});
    for (const ClauseId end : step.ends) add_lines(end);
    note_changes(index(step.end));
  }

  Trace trace;

 private:
  void add_lines(ClauseId end) {
    workspace_.derivation.walk(end, seen_, [&](ClauseId id) { add_line(id); });
  }

  void add_line(ClauseId id) {
    const Line line = workspace_.derivation.line(id);
    const std::size_t number = trace.numbers.grow(id) = branches_.size();
    const Expr clause =
        line.clause.is_about_roles() ? role_axioms_.axiom(line.clause) : renderer_.expression(line.clause.body);
    TraceLine made{.number = number, .clause = clause, .rule = line.rule, .parents = {}, .branch = 0};
    if (line.parent != none<ClauseId>) made.parents.push_back(trace.numbers[line.parent]);
    for (const ClauseId side : line.sides) made.parents.push_back(trace.numbers[side]);
    if (line.rule == Rule::CaseSplitting) {
      // With no sides the line opens a case. Otherwise it joins the cases, and is back where the split clause was.
      made.branch = line.sides.empty() ? number : branches_[made.parents.front()];
    } else {
      for (const std::size_t parent : made.parents) made.branch = std::max(made.branch, branches_[parent]);
    }
    branches_.push_back(made.branch);
    trace.steps.back().lines.push_back(std::move(made));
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
  TermRenderer& renderer_;
  AxiomRenderer role_axioms_;
  IdSet<ClauseId> seen_;
  std::vector<std::size_t> branches_{0};  ///< By number.
  std::size_t logged_ = 0;
};

}  // namespace

Trace make_trace(const Elimination& elimination, const Clausification& input, Expressions& expressions,
                 TermRenderer& renderer) {
  Tracer tracer(elimination.workspace, expressions, renderer);
  tracer.add_input(input);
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

}  // namespace elide
