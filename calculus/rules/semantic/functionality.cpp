#include "calculus/rules/semantic/functionality.hpp"

#include <algorithm>
#include <unordered_map>

namespace elide {
namespace {

bool is_below_a_functional_role(Workspace& workspace, Role role) {
  Terms& terms = workspace.terms;
  const auto is_functional = [&](Role super) {
    return workspace.clauses.find({negate(terms.at_least(2, super, Concept::Top))}) != none<ClauseId>;
  };
  return terms.roles.symbol(role) != none<Symbol> &&
         std::ranges::any_of(workspace.hierarchy->above(role), is_functional);
}

class UniversalMover {
 public:
  UniversalMover(Workspace& workspace, const NeighbourTest& test) : workspace_(workspace), test_(test) {}

  /// From the inside out, so that what has come to a parent may go further.
  Concept rewrite(Concept term) {
    if (terms_.depth(term) < 2) return term;
    if (const auto known = memo_.find(term); known != memo_.end()) return known->second;
    workspace_.meter.spend(1);
    const Concept result = move_up(terms_.map(term, [&](Concept operand) { return rewrite(operand); }));
    return memo_[term] = result;
  }

 private:
  Concept move_up(Concept existential) {
    if (terms_.kind(existential) != Kind::Some || terms_.roles.symbol(terms_.role(existential)) == none<Symbol>) {
      return existential;
    }
    const Role role = terms_.role(existential);
    const Concept filler = terms_.filler(existential);
    const Concept universal = universal_in(filler, existential);
    if (universal == none<Concept>) return existential;
    const Concept if_it_holds = move_up(terms_.some(role, replaced(filler, universal, Concept::Top)));
    if (!workspace_.hierarchy->includes(terms_.role(universal), terms_.roles.inverse(role))) return if_it_holds;
    const Concept if_it_fails = move_up(terms_.some(role, replaced(filler, universal, Concept::Bottom)));
    const Concept result = terms_.both(if_it_holds, terms_.either(terms_.filler(universal), if_it_fails));
    // Each universal in a disjunction doubles the term.
    return terms_.size(result) <= 2 * terms_.size(existential) ? result : existential;
  }

  Concept universal_in(Concept term, Concept existential) {
    workspace_.meter.spend(1);
    if (terms_.is_junction(term)) {
      for (const Concept operand : terms_.operands(term)) {
        if (const Concept found = universal_in(operand, existential); found != none<Concept>) return found;
      }
    }
    return terms_.kind(term) == Kind::All && !terms_.is_global(term) && test_(existential, term) ? term : none<Concept>;
  }

  Concept replaced(Concept term, Concept part, Concept value) {
    workspace_.meter.spend(1);
    if (!terms_.is_junction(term)) return term == part ? value : term;
    return terms_.map(term, [&](Concept operand) { return replaced(operand, part, value); });
  }

  Workspace& workspace_;
  Terms& terms_ = workspace_.terms;
  const NeighbourTest& test_;
  std::unordered_map<Concept, Concept> memo_;
};

}  // namespace

std::optional<Concept> as_universal(Workspace& workspace, Concept existential, Symbol name) {
  Terms& terms = workspace.terms;
  if (terms.kind(existential) != Kind::Some || terms.is_on_role(existential, name) ||
      !workspace.rules.allows(Rule::Functionality) || !is_below_a_functional_role(workspace, terms.role(existential))) {
    return std::nullopt;
  }
  const Role role = terms.role(existential);
  std::vector<Concept> with_name;
  std::vector<Concept> others;
  for (const Concept part : terms.conjuncts(terms.filler(existential))) {
    (mentions(terms, part, name) ? with_name : others).push_back(part);
  }
  return terms.both(terms.some(role, terms.conjunction(others)), terms.all(role, terms.conjunction(with_name)));
}

Concept with_universals_at_parents(Workspace& workspace, Concept term, const NeighbourTest& has_no_other_neighbour) {
  return UniversalMover(workspace, has_no_other_neighbour).rewrite(term);
}

Concept with_universals_at_parents(Workspace& workspace, Concept term) {
  if (!workspace.rules.allows(Rule::Functionality)) return term;
  const Terms& terms = workspace.terms;
  return with_universals_at_parents(workspace, term, [&](Concept existential, Concept universal) {
    return workspace.hierarchy->includes(terms.role(universal), terms.roles.inverse(terms.role(existential))) &&
           is_below_a_functional_role(workspace, terms.role(universal));
  });
}

}  // namespace elide
