#include "calculus/state/workspace.hpp"

#include "calculus/reasoner/clause_reasoner.hpp"
#include "calculus/reasoner/structural_prover.hpp"

namespace elide {
namespace {

/// Is it a conjunction of classes of EL and of their negations? Structural subsumption makes no use of anything else.
bool is_fact_or_goal(const Terms& terms, Concept term) {
  if (terms.kind(term) != Kind::And) return is_in_el(terms, is_negation(terms.kind(term)) ? negate(term) : term);
  return std::ranges::all_of(terms.operands(term), [&](Concept part) { return is_fact_or_goal(terms, part); });
}

}  // namespace

Workspace::Workspace(Symbols& names, RuleSet allowed, const Tuning& values, StopCheck check)
    : symbols(names),
      tuning(values),
      rules(allowed),
      meter(std::move(check)),
      structural_(std::make_unique<StructuralProver>(terms, clauses, hierarchy, meter, tuning)) {}

Workspace::~Workspace() = default;

bool Workspace::refutes(std::span<const Concept> assumptions, SearchMode mode, ClauseId ignored) {
  if (mode == SearchMode::Quick && is_in_el()) {
    if (structural_->refutes(assumptions, ignored)) return true;
    if (std::ranges::all_of(assumptions, [&](Concept term) { return is_fact_or_goal(terms, term); })) return false;
  }
  return tableau.refutes(assumptions, mode, ignored);
}

bool Workspace::entails(const Clause& clause, SearchMode mode, ClauseId ignored) {
  return clause.is_about_roles() ? tableau.entails(clause, mode)
                                 : refutes(std::array{negate(clause.body)}, mode, ignored);
}

std::unique_ptr<ClauseReasoner> Workspace::reasoner_for(std::span<const Clause> some) {
  meter.spend(5'000 + 50 * std::ssize(some));
  auto made = std::make_unique<ClauseReasoner>(terms, symbols, some, meter, tuning);
  made->budget = tuning.side_condition_work + tuning.side_condition_work_per_clause * std::ssize(some);
  return made;
}

ClauseReasoner& Workspace::input_reasoner() {
  if (!input_reasoner_ && scope_clauses_) {
    input_reasoner_ = reasoner_for(mapped(*scope_clauses_, [&](ClauseId id) { return derivation.clause(id); }));
  } else if (!input_reasoner_) {
    std::vector<Clause> input;
    for (std::uint32_t at = 0; at < derivation.size() && derivation.line(ClauseId{at}).rule == Rule::Input; ++at) {
      input.push_back(derivation.clause(ClauseId{at}));
    }
    input_reasoner_ = reasoner_for(input);
  }
  return *input_reasoner_;
}

Workspace::ReasonerScope::ReasonerScope(Workspace& workspace)
    : workspace_(workspace),
      outer_(std::move(workspace.input_reasoner_)),
      outer_clauses_(std::exchange(workspace.scope_clauses_, workspace.clauses.all())) {}

Workspace::ReasonerScope::~ReasonerScope() {
  workspace_.input_reasoner_ = std::move(outer_);
  workspace_.scope_clauses_ = std::move(outer_clauses_);
}

void Workspace::check_invariants() {
  clauses.check_invariants();
  if (steps.empty()) return;
  [[maybe_unused]] const Step& step = steps.back();
  assert(step.start.mark <= step.end && step.end <= clauses.mark());
  for (const ClauseId end : step.ends) {
    // A conclusion comes after its premises, so every derivation is well founded.
    [[maybe_unused]] const Line line = derivation.line(end);
    assert(line.parent == none<ClauseId> || line.parent < end);
    assert(std::ranges::all_of(line.sides, [&](ClauseId side) { return side < end; }));
  }
}

ClauseId Workspace::add_placeholder() {
  const ClauseId id = derivation.add({}, Rule::Input);
  placeholders_.insert(id);
  return id;
}

Concept Workspace::definer(std::size_t number) {
  while (definers_.size() <= number) definers_.push_back(terms.name(symbols.fresh(EntityKind::Class)));
  return definers_[number];
}

}  // namespace elide
