/// What the paper's rules lack: with inverse roles, what holds of a successor depends on its parent too.
///
///        C ⊑ ∃R.D
///     ──────────────────────────    conditions ask for each Pᵢ from the far end of an R-edge
///      C ⊓ P₁ ⊓ … ⊓ Pₙ ⊑ ∃R.D
///
/// The conclusion is trivial, but IR4 to IR13 can then use the Pᵢ in their side conditions. From C ⊑ ∃r.A and
/// A ⊓ ∃r⁻.P ⊑ B, say, they get C ⊓ P ⊑ ∃r.B. A set is used only if leaving out any one fact changes the outcome.
#include <algorithm>

#include "calculus/rules/deductive/eli_rules.hpp"

namespace elide {

/// Adds a seed for the existential with no facts, and one for each set of facts in which each makes a difference.
void EliRules::add_seeds(const Premise& premise, Concept existential) {
  seeds_.push_back({.premise = premise.id, .condition = premise.condition, .existential = existential});
  const std::vector<Concept> facts = parent_facts(terms_.role(existential)).list;
  const Concept all_facts = terms_.conjunction(facts);
  // A tree that has no choice to make under all of the facts has none under some, unless the facts clash.
  require_least_model(existential, all_facts);
  if (facts.empty()) return;
  const bool facts_clash = is_unsatisfiable(terms_.both(existential, all_facts));
  if (facts_clash) require_least_model(existential, Concept::Top);
  if (is_same(outcome(existential, all_facts), outcome(existential, Concept::Top))) return;
  if (facts.size() > workspace_.tuning.eli_telling_facts) {
    return give_up(
        Obstacle::overflow({terms_.size(existential), static_cast<unsigned>(facts.size())}, Reason::TooManyCases));
  }

  std::vector<std::vector<Concept>> outcomes;
  for (unsigned subset = 0; subset < 1U << facts.size(); ++subset) {
    std::vector<Concept> chosen;
    for (std::size_t at = 0; at < facts.size(); ++at) {
      if (((subset >> at) & 1U) != 0) chosen.push_back(facts[at]);
    }
    const Concept together = terms_.conjunction(chosen);
    if (facts_clash) require_least_model(existential, together);
    outcomes.push_back(outcome(existential, together));
    bool all_matter = subset != 0;
    for (unsigned bit = 1; bit <= subset; bit <<= 1U) {
      all_matter = all_matter && ((subset & bit) == 0 || !is_same(outcomes[subset ^ bit], outcomes[subset]));
    }
    if (!all_matter) continue;
    const Concept condition = terms_.both(premise.condition, together);
    seeds_.push_back({.premise = premise.id, .condition = condition, .existential = existential, .facts = together});
  }
}

/// What the facts about a parent change: the tree, and which parts of conditions the parent satisfies through it.
std::vector<Concept> EliRules::outcome(Concept existential, Concept facts) {
  std::vector<Concept> seen{head_of(existential, facts)};
  for (const Concept part : parts_) {
    for (const PathPrefix& prefix : leads_into(existential, part)) {
      seen.push_back(satisfies(prefix, existential, facts, part) ? part : Concept::Top);
    }
  }
  return seen;
}

/// Are the terms equal when their definers are unfolded without end?
bool EliRules::is_same(std::span<const Concept> one, std::span<const Concept> other) {
  std::set<std::pair<Concept, Concept>> assumed;
  return std::ranges::equal(one, other, [&](Concept left, Concept right) {
    return simulates(left, right, assumed) && simulates(right, left, assumed);
  });
}

/// Does `stronger` have all that `weaker` has? The pairs in `assumed` count as shown, which ends the cycles.
bool EliRules::simulates(Concept stronger, Concept weaker, std::set<std::pair<Concept, Concept>>& assumed) {
  if (stronger == weaker || !assumed.emplace(stronger, weaker).second) return true;
  const auto parts_of = [&](Concept term) {
    return terms_.conjuncts(result_.definitions.contains(term) ? result_.definitions[term].bound : term);
  };
  const std::vector<Concept> given = parts_of(stronger);
  const std::set<std::pair<Concept, Concept>> before = assumed;
  workspace_.meter.spend(std::ssize(before));
  const bool holds = std::ranges::all_of(parts_of(weaker), [&](Concept wanted) {
    return std::ranges::any_of(given, [&](Concept part) {
      return part == wanted || (terms_.kind(part) == Kind::Some && terms_.role(part) == terms_.role(wanted) &&
                                simulates(terms_.filler(part), terms_.filler(wanted), assumed));
    });
  });
  if (!holds) (assumed = before).erase({stronger, weaker});
  return holds;
}

}  // namespace elide
