#include "calculus/simplify/pruning.hpp"

#include <algorithm>

namespace elide {

Concept Pruner::prune_clause(Concept body, bool is_open) {
  if (passes_ > 0) {
    --passes_;
    return body;
  }
  satisfiable_ = is_open ? negate(body) : none<Concept>;
  const std::int64_t start = workspace_.meter.work();
  const Concept pruned = prune_disjuncts(body);
  if (workspace_.meter.work() > start && !workspace_.is_in_el()) {
    misses_ = pruned == body ? misses_ + 1 : 0;
    passes_ = misses_ / workspace_.tuning.pruning_misses;
  }
  return pruned;
}

Concept Pruner::prune_disjuncts(Concept body) {
  Terms& terms = workspace_.terms;
  const std::span<const Concept> disjuncts = terms.operands(body);
  // In A ⊑ C only C is worth the attempt.
  if (terms.kind(body) == Kind::Or && disjuncts.size() == 2 && std::ranges::any_of(disjuncts, [&](Concept term) {
        return terms.is_atom(term) && is_negation(terms.kind(term));
      })) {
    return terms.map(body, [&](Concept disjunct) { return prune(disjunct); });
  }
  return prune(body);
}

Concept Pruner::prune(Concept term) {
  Terms& terms = workspace_.terms;
  if (is_negation(terms.kind(term))) return negate(prune(negate(term)));
  if (terms.is_atom(term) || workspace_.irreducible.contains(term)) return term;
  if (const auto known = memo_.find(term); known != memo_.end()) return known->second;

  Concept result = terms.map(term, [&](Concept operand) { return prune(operand); });
  if (terms.kind(result) == Kind::And && !workspace_.irreducible.contains(result)) result = drop_conjuncts(result);
  workspace_.irreducible.insert(result);
  if (result != term) memo_.emplace(term, result);
  return result;
}

Concept Pruner::drop_conjuncts(Concept conjunction) {
  Terms& terms = workspace_.terms;
  std::vector<Concept> kept = terms.conjuncts(conjunction);
  if (kept.size() > workspace_.tuning.pruning_width || terms.size(conjunction) > workspace_.tuning.pruning_size)
    return conjunction;
  if (conjunction != satisfiable_ && workspace_.refutes(kept)) return Concept::Bottom;

  // In EL a negated operand is the head of a clause. It is kept, and helps to prove no other.
  std::vector<Concept> heads;
  if (workspace_.is_in_el()) {
    const auto is_head = [&](Concept operand) { return is_negation(terms.kind(operand)); };
    heads = filtered(kept, is_head);
    std::erase_if(kept, is_head);
  }

  // Of two equivalent operands the larger one goes.
  std::ranges::stable_sort(kept, {}, [&](Concept operand) { return terms.size(operand); });
  for (std::size_t at = kept.size(); at-- > 0;) {
    kept[at] = negate(kept[at]);
    const bool implied = workspace_.refutes(kept);
    kept[at] = implied ? Concept::Top : negate(kept[at]);
  }
  kept.insert(kept.end(), heads.begin(), heads.end());
  return terms.conjunction(kept);
}

}  // namespace elide
