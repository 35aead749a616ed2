#include "calculus/simplify/context_pruning.hpp"

#include <algorithm>

namespace elide {
namespace {

/// The context, with all the operands but one.
std::vector<Concept> beside(std::vector<Concept> context, std::span<const Concept> operands, std::size_t left_out) {
  for (std::size_t at = 0; at < operands.size(); ++at) {
    if (at != left_out && operands[at] != Concept::Top) context.push_back(operands[at]);
  }
  return context;
}

/// Of two equivalent operands the larger one goes.
std::vector<Concept> largest_first(const Terms& terms, std::vector<Concept> operands) {
  std::ranges::stable_sort(operands, {}, [&](Concept operand) { return -terms.size(operand); });
  return operands;
}

}  // namespace

Concept ContextPruner::prune_clause(Concept body) { return implies({}, body) ? Concept::Top : prune(body, {}); }

bool ContextPruner::implies(Context context, Concept term) {
  if (is_spent()) return false;
  context.push_back(negate(term));
  workspace_.meter.spend(std::ssize(context));
  return refutes_(context);
}

Concept ContextPruner::prune(Concept term, const Context& context) {
  if (terms_.is_atom(term) || is_spent()) return term;
  if (is_negation(terms_.kind(term))) return negate(prune(negate(term), context));
  return terms_.kind(term) == Kind::And ? prune_conjunction(term, context) : prune_restriction(term, context);
}

Concept ContextPruner::prune_conjunction(Concept conjunction, const Context& context) {
  if (terms_.operands(conjunction).size() > workspace_.tuning.shrinking_width) {
    return terms_.map(conjunction, [&](Concept operand) { return prune(operand, context); });
  }
  std::vector<Concept> kept = largest_first(terms_, terms_.conjuncts(conjunction));
  for (std::size_t at = 0; at < kept.size(); ++at) {
    if (implies(beside(context, kept, at), kept[at])) kept[at] = Concept::Top;
  }
  for (std::size_t at = 0; at < kept.size(); ++at) kept[at] = prune(kept[at], beside(context, kept, at));
  return terms_.conjunction(kept);
}

Concept ContextPruner::prune_restriction(Concept restriction, const Context& context) {
  const Role role = terms_.role(restriction);
  const Concept filler = terms_.filler(restriction);
  if (terms_.is_atom(filler)) return restriction;
  if (terms_.kind(restriction) == Kind::Some) {
    if (terms_.kind(filler) == Kind::Or) return prune_alternatives(restriction, context);
    const bool is_path = terms_.kind(filler) == Kind::Some && terms_.role(filler) == role;
    if (is_path && workspace_.hierarchy->is_transitive(role)) {
      Context with_filler = context;
      with_filler.push_back(filler);
      if (implies(with_filler, restriction)) return prune(filler, context);
    }
  }
  const Context inside = across(role, context);
  const bool is_implied = terms_.kind(filler) != Kind::And && implies(inside, filler);
  return terms_.like(restriction, role, is_implied ? Concept::Top : prune(filler, inside));
}

/// For ∃r.(C ⊔ D), which is read as ¬∀r.(¬C ⊓ ¬D).
Concept ContextPruner::prune_alternatives(Concept existential, const Context& context) {
  const Role role = terms_.role(existential);
  const Concept filler = terms_.filler(existential);
  if (terms_.operands(filler).size() > workspace_.tuning.shrinking_width) {
    return terms_.some(role, prune(filler, across(role, context)));
  }
  std::vector<Concept> kept = largest_first(terms_, terms_.conjuncts(negate(filler)));
  const auto outside = [&](std::size_t at) {
    Context known = context;
    known.push_back(terms_.all(role, terms_.conjunction(beside({}, kept, at))));
    return known;
  };
  for (std::size_t at = 0; at < kept.size() && !is_spent(); ++at) {
    if (implies(outside(at), terms_.all(role, kept[at]))) kept[at] = Concept::Top;
  }
  for (std::size_t at = 0; at < kept.size() && !is_spent(); ++at) {
    if (!terms_.is_atom(kept[at])) kept[at] = prune(kept[at], across(role, outside(at)));
  }
  return terms_.some(role, negate(terms_.conjunction(kept)));
}

/// The context of a successor. What its parent's other successors are like is seldom of use to it.
ContextPruner::Context ContextPruner::across(Role role, const Context& context) {
  if (role == Role::Universal) return {};
  // In EL a successor learns no more from its parent than the ranges.
  if (workspace_.is_in_el()) return {terms_.some(terms_.roles.inverse(role), Concept::Top)};
  Context known;
  for (std::size_t at = 0; at < context.size(); ++at) {
    // Below the top of the clause, the first is what is known of the way here.
    const Concept part = context[at];
    const bool is_sibling = at > 0 && terms_.kind(part) == Kind::Some;
    if (!is_sibling || terms_.size(part) <= workspace_.tuning.plain_clause) known.push_back(part);
  }
  return {terms_.some(terms_.roles.inverse(role), terms_.conjunction(known))};
}

}  // namespace elide
