#include "calculus/rules/semantic/cycle_purify.hpp"

#include <algorithm>

#include "calculus/logic/substitution.hpp"

namespace elide {
namespace {

/// A greedy search: a choice that makes one clause true is never revised for the sake of another.
class Assignment {
 public:
  Assignment(Workspace& workspace, Pivot first) : workspace_(workspace), terms_(workspace.terms), false_{first} {}

  bool complete() {
    for (std::size_t next = 0; next < false_.size(); ++next) {
      const Pivot pivot = false_[next];
      for (const ClauseSet::Entry entry : workspace_.clauses.entries_with(pivot.name)) {
        const Clause clause = workspace_.derivation.clause(entry.id);
        workspace_.meter.spend(size(terms_, clause));
        if (occurs(terms_, clause, pivot) && !make_true(clause, false) && !make_true(clause, true)) return false;
      }
    }
    return true;
  }

  Purification apply() {
    Purification result;
    for (const Pivot pivot : false_) {
      result.names.push_back(pivot.name);
      std::ranges::copy(workspace_.clauses.with(pivot.name), std::back_inserter(result.premises));
    }
    sort_unique(result.premises);
    for (const ClauseId id : result.premises) {
      Clause clause = workspace_.derivation.clause(id);
      for (const Pivot pivot : false_) {
        if (workspace_.symbols.is_role(pivot.name)) {
          clause = replace_role(terms_, clause, pivot.name, Role::Empty);
        } else {
          clause.body = Substitution::of_class(terms_, pivot, Concept::Bottom)(clause.body);
        }
      }
      result.conclusions.push_back(workspace_.derivation.add(clause, Rule::CyclePurify, id));
    }
    return result;
  }

 private:
  bool make_false(Pivot pivot, bool may_extend) {
    const auto known = std::ranges::find(false_, pivot.name, &Pivot::name);
    if (known != false_.end()) return known->positive == pivot.positive;
    if (!may_extend || !workspace_.clauses.is_tracked(pivot.name)) return false;
    if (false_.size() >= workspace_.tuning.cycle_purify_names) return false;
    false_.push_back(pivot);
    return true;
  }

  bool make_empty(Role role, bool may_extend) {
    return std::ranges::any_of(terms_.roles.parts(role), [&](Role part) {
      return terms_.roles.symbol(part) != none<Symbol> && make_false(positively(terms_.roles.symbol(part)), may_extend);
    });
  }

  bool make_true(const Clause& clause, bool may_extend) {
    return clause.is_about_roles() ? make_empty(clause.sub, may_extend) : make_true(clause.body, may_extend);
  }

  bool make_true(Concept term, bool may_extend) {
    const auto each = [&](Concept operand) { return make_true(operand, may_extend); };
    switch (terms_.kind(term)) {
      case Kind::Top:
        return true;
      case Kind::Name:
      case Kind::NotName:
        return make_false({terms_.symbol(term), terms_.kind(term) == Kind::NotName}, may_extend);
      case Kind::Or:
        return std::ranges::any_of(terms_.operands(term), each);
      case Kind::And: {
        const std::size_t before = false_.size();
        if (std::ranges::all_of(terms_.operands(term), each)) return true;
        false_.resize(before);
        return false;
      }
      case Kind::All:
      case Kind::AllBut:
        return each(terms_.filler(term)) || make_empty(terms_.role(term), may_extend);
      case Kind::NotSelf:
        return make_empty(terms_.role(term), may_extend);
      default:
        return false;
    }
  }

  Workspace& workspace_;
  Terms& terms_;
  std::vector<Pivot> false_;
};

}  // namespace

std::optional<Purification> purify_cycle(Workspace& workspace, Pivot pivot) {
  Assignment assignment(workspace, pivot);
  if (!assignment.complete()) return std::nullopt;
  return assignment.apply();
}

}  // namespace elide
