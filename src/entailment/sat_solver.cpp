#include "src/entailment/sat_solver.hpp"

#include <algorithm>

namespace elide {

SatSolver::SatSolver() { assign(fresh(), {}); }

SatSolver::Literal SatSolver::fresh() {
  const auto literal = static_cast<Literal>(is_true_.size());
  variables_.emplace_back();
  for (int sign = 0; sign < 2; ++sign) {
    is_true_.push_back(0);
    watches_.emplace_back();
  }
  decision_order_.push_back(negated(literal));
  return literal;
}

void SatSolver::assign(Literal literal, Range reason) {
  is_true_[literal] = 1;
  variables_[literal / 2].level = level_starts_.size();
  variables_[literal / 2].reason = reason;
  trail_.push_back(literal);
}

SatSolver::Range SatSolver::watch_from(std::size_t start) {
  const Range clause{.start = static_cast<unsigned>(start), .size = static_cast<unsigned>(literals_.size() - start)};
  if (clause.size >= 2) {
    watches_[literals_[start]].push_back(clause);
    watches_[literals_[start + 1]].push_back(clause);
  }
  return clause;
}

void SatSolver::add(std::span<const Literal> clause) {
  if (std::ranges::any_of(clause, [&](Literal literal) { return is_true(literal); })) return;
  const std::size_t start = literals_.size();
  for (const Literal literal : clause) {
    const std::span<const Literal> taken = std::span(literals_).subspan(start);
    if (!is_false(literal) && std::ranges::find(taken, literal) == taken.end()) literals_.push_back(literal);
  }
  const Range added = watch_from(start);
  if (added.size == 0) has_empty_clause_ = true;
  if (added.size == 1) assign(literals_[start], added);
}

SatSolver::Range SatSolver::propagate() {
  while (propagated_ < trail_.size()) {
    const Literal falsified = negated(trail_[propagated_++]);
    std::vector<Range>& watching = watches_[falsified];
    for (std::size_t at = watching.size(); at-- > 0;) {
      const Range clause = watching[at];
      const std::span<Literal> literals = literals_of(clause);
      if (literals[0] == falsified) std::swap(literals[0], literals[1]);
      if (is_true(literals[0])) continue;
      const auto open = std::find_if(literals.begin() + 2, literals.end(), [&](Literal one) { return !is_false(one); });
      if (open != literals.end()) {
        std::swap(literals[1], *open);
        watches_[literals[1]].push_back(clause);
        watching[at] = watching.back();
        watching.pop_back();
      } else if (is_false(literals[0])) {
        return clause;
      } else {
        assign(literals[0], clause);
      }
    }
  }
  return {};
}

void SatSolver::learn(Range conflict) {
  const auto variable = [&](Literal literal) -> Variable& { return variables_[literal / 2]; };
  std::vector<Literal> learnt;
  std::size_t unresolved = 0;
  std::size_t at = trail_.size();
  for (Range clause = conflict;; clause = variable(trail_[at]).reason) {
    for (const Literal literal : literals_of(clause)) {
      Variable& entry = variable(literal);
      if (entry.is_in_conflict || entry.level == 0) continue;
      entry.is_in_conflict = true;
      if (entry.level == level_starts_.size()) {
        ++unresolved;
      } else {
        learnt.push_back(literal);
      }
    }
    --at;
    while (!variable(trail_[at]).is_in_conflict) --at;
    if (--unresolved == 0) break;
  }
  learnt.push_back(negated(trail_[at]));
  std::ranges::stable_sort(learnt, std::greater{}, [&](Literal literal) { return variable(literal).level; });

  std::stable_partition(decision_order_.begin(), decision_order_.end(),
                        [&](Literal literal) { return variable(literal).is_in_conflict; });
  for (const Literal literal : trail_) variable(literal).is_in_conflict = false;

  backjump(learnt.size() == 1 ? 0 : variable(learnt[1]).level);
  const std::size_t start = literals_.size();
  literals_.insert(literals_.end(), learnt.begin(), learnt.end());
  assign(learnt[0], watch_from(start));
}

void SatSolver::backjump(std::size_t level) {
  while (trail_.size() > level_starts_[level]) {
    is_true_[trail_.back()] = 0;
    trail_.pop_back();
  }
  level_starts_.resize(level);
  propagated_ = trail_.size();
  next_decision_ = 0;
}

bool SatSolver::decide() {
  for (; next_decision_ < decision_order_.size(); ++next_decision_) {
    const Literal literal = decision_order_[next_decision_];
    if (is_true(literal) || is_false(literal)) continue;
    level_starts_.push_back(trail_.size());
    assign(literal, {});
    return true;
  }
  return false;
}

bool SatSolver::solve(std::size_t most_conflicts) {
  if (has_empty_clause_) return false;
  for (;;) {
    const Range conflict = propagate();
    if (conflict.size == 0) {
      if (!decide()) return true;
    } else if (level_starts_.empty() || most_conflicts-- == 0) {
      return false;
    } else {
      learn(conflict);
    }
  }
}

}  // namespace elide
