/// Resolution over an asserted edge.
///
///      C ⊔ ∀r.D    ¬D ⊔ ¬{b}    s(a, b)
///     ──────────────────────────────────    s ⊑ r
///                  C ⊔ ¬{a}
///
/// The completeness argument (resolution.hpp) moves each edge to a copy of its end, but an asserted edge must stay.
/// This rule covers the case in which one definer cannot hold of the end. If more would have to be said of the end, or
/// several definers meet there, the step is given up.
#include <algorithm>

#include "calculus/rules/deductive/resolution_rules.hpp"

namespace elide {

/// For a clause about the definers and one individual b. A successor that is no individual is never b, and b is
/// reached by asserted edges only, so the clause says nothing unless such an edge leads from each definer to b.
void ResolutionRules::resolve_over_asserted_edges(const Literals& definers, const Literals& rest, Concept individual) {
  // Where all of I stays, a nominal can give b other edges. And a counted successor may be a parent that is b.
  const bool has_other_edges = limits_.copies == Copies::Needed && workspace_.language.nominals;
  if (has_other_edges || clause_that_counts_parents(definers.front()) != none<ClauseId>) give_up(Reason::AssertedEdges);
  require_separate_individuals(definers);
  if (!all_reach(definers, individual)) return;
  if (definers.size() > 1 || rest.size() > 1) return give_up(Reason::AssertedEdges);
  for (auto [edge, last] = edges_into(definers.front()).equal_range(individual); edge != last; ++edge) {
    add_lemma({.literals = {form_.boxes.at(definers.front()).literal}, .conclusion = negate(edge->second.subject)});
  }
}

bool ResolutionRules::all_reach(const Literals& definers, Concept individual) {
  return std::ranges::all_of(definers, [&](Concept definer) { return edges_into(definer).contains(individual); });
}

/// Is there an individual that asserted edges can put in all of the definers? One edge alone is like an edge of a tree,
/// where the combination rule has seen to it.
bool ResolutionRules::meet_at_an_individual(const Literals& definers) {
  require_separate_individuals(definers);
  const auto is_shared = [&](const auto& edge) {
    const auto is_another = [&](const auto& other) {
      return other.second.subject != edge.second.subject || other.second.role != edge.second.role;
    };
    return all_reach(definers, edge.first) && std::ranges::any_of(definers, [&](Concept definer) {
             const auto [first, last] = edges_into(definer).equal_range(edge.first);
             return std::any_of(first, last, is_another);
           });
  };
  return std::ranges::any_of(edges_into(definers.front()), is_shared);
}

/// The asserted edges that the definer's universal applies to, by their object. A range needs none, since
/// definer_form() has stated it of each object.
const std::multimap<Concept, AssertedEdge>& ResolutionRules::edges_into(Concept definer) {
  const auto [entry, is_new] = edges_.try_emplace(definer);
  const DefinerForm::Box& box = form_.boxes.at(definer);
  if (is_new && box.is_universal && !box.is_range && !box.is_turned) {
    for (const AssertedEdge edge : asserted_edges(workspace_, box.role)) {
      entry->second.emplace(edge.object, edge);
    }
  }
  return entry->second;
}

/// For definers that must not all hold of one individual, or of a given one. The asserted edges show where they do
/// only if different names are different individuals.
void ResolutionRules::require_separate_individuals(const Literals& definers) {
  const auto reaches_one = [&](Concept definer) { return !edges_into(definer).empty(); };
  if (limits_.depth || are_individuals_separate_ || !std::ranges::all_of(definers, reaches_one)) return;
  if (std::optional<Obstacle> obstacle = interaction_.with(ModelChange::SeparateIndividuals)) {
    throw Abandon(std::move(*obstacle));
  }
  are_individuals_separate_ = true;
}

}  // namespace elide
