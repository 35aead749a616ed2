/// Puts the rules together: each variant of a premise's condition implies what is left of its head.
#include "calculus/rules/deductive/eli.hpp"

#include <algorithm>

#include "calculus/rules/deductive/eli_rules.hpp"
#include "calculus/rules/semantic/surfacing.hpp"

namespace elide {

Deduction EliRules::run() {
  if (!is_role_) check_size();
  for (const Premise& premise : inclusions_) {
    for (const Concept head : premise.heads) {
      if (terms_.kind(head) == Kind::Some && has_name(head)) add_seeds(premise, head);
    }
  }
  plan_all();
  // Samples of the large products have shown that the conclusions will fit. Now they are multiplied out.
  if (has_sampled_) {
    may_sample_ = false;
    planned_.clear();
    memo_.clear();
    cycle_budget_ = Budget(workspace_.tuning.eli_cycle_work);
    spent_ = written_ = 0;
    plan_all();
  }
  for (const Inclusions& planned : planned_) conclude(planned);
  std::ranges::copy(roles_.bridges, std::back_inserter(result_.conclusions));
  result_.rule = is_role_ ? (seeds_.empty() ? Rule::RoleAckermann : Rule::EliRole)
                          : (seeds_.empty() ? Rule::Ackermann : Rule::EliClass);
  return std::move(result_);
}

void EliRules::plan_all() {
  for (const Premise& premise : inclusions_) {
    const std::vector<Concept> heads = filtered(premise.heads, [&](Concept head) { return !has_name(head); });
    if (!heads.empty()) plan(premise.id, variants(premise.condition), terms_.conjunction(heads));
  }
  for (const TreeSeed& seed : seeds_) {
    Variants conditions = variants(seed.condition);
    if (!conditions.empty()) plan(seed.premise, std::move(conditions), head_of(seed.existential, seed.facts));
  }
}

/// Each condition with the name is written once for each lower bound of the name, if not more often.
void EliRules::check_size() {
  Size bounds = 0;
  Size conditions = 0;
  for (const Premise& premise : inclusions_) {
    const bool is_bound = premise.heads == std::vector{terms_.name(name_)};
    if (!has_name(premise.condition)) {
      bounds += is_bound ? 1 : 0;
    } else if (!is_bound) {
      conditions += terms_.size(premise.condition);
    }
  }
  if (bounds * conditions > 4 * limits_.room) throw Abandon(Obstacle::too_large({bounds * conditions}));
}

/// What is left of the existential without the name, below a parent of which the facts hold.
Concept EliRules::head_of(Concept existential, Concept facts) {
  const Concept parent = terms_.both(existential, facts);
  return is_unsatisfiable(parent) ? Concept::Bottom : describe_successor(existential, parent);
}

bool EliRules::is_unsatisfiable(Concept term) {
  return workspace_.features().can_clash() && implies(term, Concept::Bottom);
}

/// No conclusion is built before all are known to fit.
void EliRules::plan(ClauseId premise, Variants conditions, Concept head) {
  if (head == Concept::Top) return;
  for (const Variant& condition : conditions) {
    written_ += condition.copies * (terms_.size(condition.term) + terms_.size(head));
  }
  // Tautologies will not count, but a sample is on the small side already.
  const bool is_estimate = may_sample_ && has_sampled_;
  if (written_ > limits_.room + (is_estimate ? limits_.room / 8 : limits_.room))
    throw Abandon(Obstacle::overflow({written_}));
  planned_.push_back({premise, std::move(conditions), head});
}

void EliRules::conclude(const Inclusions& planned) {
  for (const Variant& condition : planned.conditions) {
    workspace_.meter.spend(10);
    std::vector<ClauseId> premises{planned.premise};
    premises.insert(premises.end(), condition.premises.begin(), condition.premises.end());
    const Concept body = HornClause{condition.term, planned.head}.body(terms_);
    const Clause clause{workspace_.language.inverses ? body : without_inverses_at_top(terms_, body)};
    result_.conclusions.push_back({clause, std::move(premises)});
  }
}

Deduction forget_in_eli(const DeductiveStep& step) { return EliRules(step).run(); }

}  // namespace elide
