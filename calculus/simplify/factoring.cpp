#include "calculus/simplify/factoring.hpp"

#include <algorithm>
#include <map>

#include "calculus/logic/containers.hpp"

namespace elide {

Concept Factorer::factor(Concept term) {
  if (terms_.is_atom(term)) return term;
  if (terms_.kind(term) == Kind::And) return negate(factor(negate(term)));
  if (const auto known = memo_.find(term); known != memo_.end()) return known->second;
  meter_.spend(std::ssize(terms_.operands(term)));
  Concept result = terms_.map(term, [&](Concept operand) { return factor(operand); });
  // Each turn but the last makes the term smaller.
  for (Size before = terms_.size(result) + 1; terms_.kind(result) == Kind::Or && terms_.size(result) < before;) {
    before = terms_.size(result);
    const Concept shorter = pull_out_conjuncts(join_existentials(result));
    if (terms_.size(shorter) < before) result = shorter;
  }
  memo_.emplace(term, result);
  return result;
}

Concept Factorer::join_existentials(Concept disjunction) {
  std::map<Role, std::vector<Concept>> fillers;
  std::vector<Concept> result;
  for (const Concept disjunct : terms_.disjuncts(disjunction)) {
    if (terms_.kind(disjunct) == Kind::Some) {
      fillers[terms_.role(disjunct)].push_back(terms_.filler(disjunct));
    } else {
      result.push_back(disjunct);
    }
  }
  for (const auto& [role, some] : fillers) {
    result.push_back(terms_.some(role, some.size() == 1 ? some.front() : factor(terms_.disjunction(some))));
  }
  return terms_.disjunction(result);
}

/// Greedily: the conjunct whose copies are the most symbols goes first.
Concept Factorer::pull_out_conjuncts(Concept disjunction) {
  const std::vector<Concept> disjuncts = terms_.disjuncts(disjunction);
  std::map<Concept, std::vector<std::size_t>> places;
  for (std::size_t at = 0; at < disjuncts.size(); ++at) {
    meter_.spend(1 + std::ssize(terms_.operands(disjuncts[at])));
    if (terms_.kind(disjuncts[at]) != Kind::And) continue;
    for (const Concept conjunct : terms_.operands(disjuncts[at])) places[conjunct].push_back(at);
  }
  std::vector<std::pair<Size, Concept>> shared;
  for (const auto& [conjunct, some] : places) {
    if (some.size() > 1) shared.emplace_back(-terms_.size(conjunct) * (std::ssize(some) - 1), conjunct);
  }
  std::ranges::sort(shared);

  std::vector<Concept> result = disjuncts;
  for (const auto& entry : shared) {
    const std::vector<std::size_t> open =
        filtered(places[entry.second], [&](std::size_t at) { return result[at] == disjuncts[at]; });
    if (open.size() < 2) continue;
    for (const std::size_t at : open) result[at] = Concept::Bottom;
    result[open.front()] = with_common_part(mapped(open, [&](std::size_t at) { return disjuncts[at]; }));
  }
  return terms_.disjunction(result);
}

/// The union of some conjunctions, as what they all have and the union of the rest.
Concept Factorer::with_common_part(std::span<const Concept> disjuncts) {
  std::vector<Concept> common = terms_.conjuncts(disjuncts.front());
  for (const Concept disjunct : disjuncts) {
    std::erase_if(common, [&](Concept part) { return !std::ranges::binary_search(terms_.operands(disjunct), part); });
  }
  const auto is_own = [&](Concept part) { return !std::ranges::binary_search(common, part); };
  const auto rest = [&](Concept disjunct) { return terms_.conjunction(filtered(terms_.operands(disjunct), is_own)); };
  const Concept alternatives = factor(terms_.disjunction(mapped(disjuncts, rest)));
  return terms_.both(terms_.conjunction(common), alternatives);
}

}  // namespace elide
