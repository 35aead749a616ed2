#include "calculus/rules/deductive/deduction.hpp"

#include <set>
#include <unordered_map>

#include "calculus/logic/expressions.hpp"

namespace elide {
namespace {

class Unfolder {
 public:
  Unfolder(Workspace& workspace, const Deduction& deduction)
      : workspace_(workspace), terms_(workspace.terms), definitions_(deduction.definitions) {}

  /// Notes the definers of a term, each after those that its own bound has.
  void order(Concept term, unsigned depth = 0) {
    if (depth > max_nesting) throw Abandon({Cause::TooDeep});
    for_each_definer(term, [&](Concept definer) {
      if (open_.contains(definer)) is_cyclic = true;
      if (!values_.try_emplace(definer, Concept::Top).second) return;
      open_.insert(definer);
      order(definitions_.at(definer).bound, depth + 1);
      open_.erase(definer);
      order_.push_back(definer);
    });
  }

  /// Unfolds every definer once more. All start as ⊤; without a cycle one turn gives their final values.
  void turn() {
    for (const Concept definer : order_) {
      values_[definer] = next_value(definer);
      if (terms_.depth(values_[definer]) > max_nesting) throw Abandon({Cause::TooDeep});
    }
  }

  Concept next_value(Concept definer) {
    memo_.clear();
    return put_into(definitions_.at(definer).bound);
  }

  Concept put_into(Concept term) {
    if (terms_.is_atom(term)) {
      const auto value = values_.find(term);
      return value == values_.end() ? term : value->second;
    }
    if (const auto known = memo_.find(term); known != memo_.end()) return known->second;
    workspace_.meter.spend(10);
    const Concept result = terms_.map(term, [&](Concept operand) { return put_into(operand); });
    return memo_[term] = result;
  }

  /// For each definer that another turn would change: that its value implies the next one, where the definer is used.
  void add_obligations(Unfolded& result) {
    for (const Concept definer : order_) {
      const Concept next = is_cyclic ? next_value(definer) : values_[definer];
      if (next == values_[definer]) continue;
      const Deduction::Definition& definition = definitions_.at(definer);
      result.obligations.push_back(terms_.all(definition.role, terms_.either(negate(values_[definer]), next)));
      result.cycle.insert(result.cycle.end(), definition.premises.begin(), definition.premises.end());
    }
    sort_unique(result.cycle);
    memo_.clear();
  }

  /// Adds the premises behind the definers of a term.
  void add_premises(Concept term, std::set<Concept>& seen, std::vector<ClauseId>& out) {
    for_each_definer(term, [&](Concept definer) {
      if (!seen.insert(definer).second) return;
      std::ranges::copy(definitions_.at(definer).premises, std::back_inserter(out));
      add_premises(definitions_.at(definer).bound, seen, out);
    });
  }

  bool is_cyclic = false;

 private:
  template <class Visit>
  void for_each_definer(Concept term, Visit visit) {
    for_each_subterm(terms_, term, [&](Concept part) {
      if (terms_.kind(part) == Kind::Name && definitions_.contains(part)) visit(part);
    });
  }

  Workspace& workspace_;
  Terms& terms_;
  const std::map<Concept, Deduction::Definition>& definitions_;
  std::vector<Concept> order_;
  std::set<Concept> open_;
  std::unordered_map<Concept, Concept> values_;
  std::unordered_map<Concept, Concept> memo_;
};

}  // namespace

Unfolded unfold_definers(Workspace& workspace, const Deduction& deduction, Rule rule, DeductionLimits limits,
                         unsigned turns) {
  Unfolder unfolder(workspace, deduction);
  for (const Deduction::Conclusion& conclusion : deduction.conclusions) unfolder.order(conclusion.clause.body);
  unfolder.turn();
  for (unsigned turn = 1; unfolder.is_cyclic && turn < turns; ++turn) unfolder.turn();

  Unfolded result;
  unfolder.add_obligations(result);
  std::vector<Clause> clauses;
  Size total = 0;
  for (const Deduction::Conclusion& conclusion : deduction.conclusions) {
    clauses.push_back(conclusion.clause);
    clauses.back().body = unfolder.put_into(conclusion.clause.body);
    total += clauses.back().is_tautology() ? 0 : size(workspace.terms, clauses.back());
  }
  if (total > limits.room) {
    throw Abandon(result.cycle.empty() || limits.depth ? Obstacle::too_large({total})
                                                       : Obstacle{Cause::Cycle, result.cycle});
  }

  for (std::size_t at = 0; at < clauses.size(); ++at) {
    const Deduction::Conclusion& conclusion = deduction.conclusions[at];
    std::vector<ClauseId> sides = conclusion.premises;
    std::set<Concept> seen;
    unfolder.add_premises(conclusion.clause.body, seen, sides);
    sort_unique(sides);
    std::erase(sides, conclusion.premises.front());
    result.conclusions.push_back(
        workspace.derivation.add(clauses[at], rule, conclusion.premises.front(), workspace.derivation.share(sides)));
  }
  return result;
}

}  // namespace elide
