/// IR4, and IR7 where R is an inverse: a successor with the name gets what the name implies of it.
///
///      C ⊑ ∃R.(A ⊓ D)    A ⊓ E₁ ⊑ F₁  …  A ⊓ Eₙ ⊑ Fₙ
///     ───────────────────────────────────────────────    the input implies A ⊓ D ⊑ Eᵢ, for each i
///               C ⊑ ∃R.(D ⊓ F₁ ⊓ … ⊓ Fₙ)
///
/// With n = 0 this is C ⊑ ∃R.D, which IR5, IR6, IR8 and IR9 also conclude. Here the rule is applied to every node of
/// the tree, and the side condition also uses what is known of the node's parent. If R is the name to forget, the edge
/// is written with the roles above R, or not at all if there is none.
#include <algorithm>

#include "calculus/rules/deductive/eli_trees.hpp"

namespace elide {

Concept EliTrees::describe_successor(Concept existential, Concept parent) {
  const Role role = terms_.role(existential);
  const bool is_pivot = terms_.roles.mentions(role, name_);
  const std::vector<Role> seen_as = is_pivot ? roles_.oriented(terms_.roles, role, roles_.above) : std::vector{role};
  parent_facts(role);  // Gives up unless the other axioms allow a tree below this role.
  // That one edge has two roles can be seen by going back along it, but cannot be said.
  if (seen_as.size() > 1 && workspace_.language.inverses) give_up(Reason::SuperRoles);
  if (seen_as.empty()) return Concept::Top;
  const Concept below = node(role, terms_.filler(existential), parent);
  return terms_.conjunction(mapped(seen_as, [&](Role other) { return terms_.some(other, below); }));
}

/// A node is told apart by its filler, and by the facts that hold of its parent.
Concept EliTrees::node(Role role, Concept filler, Concept parent) {
  const ParentFacts& asked = parent_facts(role);
  const std::vector<Concept> told = filtered(asked.list, [&](Concept fact) { return implies(parent, fact); });
  const Concept known =
      asked.has_range ? terms_.both(filler, terms_.some(terms_.roles.inverse(role), terms_.conjunction(told))) : filler;
  const auto [entry, is_new] = definers_.try_emplace({role, known}, workspace_.definer(definers_.size()));
  if (!is_new) return entry->second;
  if (definers_.size() > workspace_.tuning.eli_tree_nodes || ++depth_ > workspace_.tuning.eli_tree_depth) {
    throw Abandon({.cause = Cause::TooDeep, .reason = Reason::DeepTree});
  }
  result_.definitions[entry->second] = {
      terms_.roles.mentions(role, name_) ? roles_.oriented(terms_.roles, role, roles_.above).front() : role,
      Concept::Top};
  describe(entry->second, role, filler, known);
  --depth_;
  return entry->second;
}

/// The successors that the node tells something about the name are part of its description.
void EliTrees::add_successors(Concept known, std::vector<Concept>& parts) {
  for (const Feature feature : {Feature::HornSuccessor, Feature::OtherSuccessor}) {
    for (const auto& [role, uses] : features_.uses(feature)) {
      if (!speaks_to(known, role)) continue;
      for (const FeatureIndex::Use& use : uses) {
        if (!workspace_.clauses.contains(use.clause) || !implies(known, use.condition)) continue;
        if (feature == Feature::HornSuccessor) {
          parts.push_back(use.term);
        } else {
          give_up(Reason::NotHorn, {use.clause});
        }
      }
    }
  }
}

/// An edge with several roles above it is written as one edge for each. The end of each must be told what the others'
/// ends learn by looking back along theirs.
void EliTrees::add_what_one_super_role_says(Role role, Concept known, std::vector<Concept>& parts) {
  RoleBox& box = *workspace_.hierarchy;
  const Role back = terms_.roles.inverse(role);
  for (const auto& [asked, uses] : features_.uses(Feature::Condition)) {
    if (asked == back || !box.takes_part(back, asked)) continue;
    const bool has_chain = std::ranges::any_of(box.chains(), [&, super = asked](const RoleBox::Chain& chain) {
      return box.includes(super, chain.super) && !box.is_transitivity(chain);
    });
    for (const FeatureIndex::Use& use : uses) {
      if (!workspace_.clauses.contains(use.clause)) continue;
      // Only what is said of that end itself can be passed on, and not what is said of the elements below it.
      const bool is_local = box.is_simple(asked) || (!has_chain && terms_.filler(use.term) == Concept::Top);
      const std::optional<HornClause> horn = as_horn(terms_, workspace_.derivation.body(use.clause));
      if (!horn || !is_local || !has(terms_.conjuncts(horn->condition), use.term)) {
        give_up(Reason::SuperRoles, {use.clause});
      } else if (implies(known, horn->condition)) {
        std::ranges::copy(terms_.conjuncts(horn->head), std::back_inserter(parts));
      }
    }
  }
}

/// Gives the definer of a node its bound: the filler and the heads of the premises that apply, without the name.
void EliTrees::describe(Concept definer, Role role, Concept filler, Concept known) {
  std::vector<Concept> parts = terms_.conjuncts(filler);
  std::vector<ClauseId> used;
  for (const Premise& premise : inclusions_) {
    // A premise whose condition is free of the name has its own conclusion, which holds here too.
    const bool adds_something = has_name(premise.condition) && std::ranges::any_of(premise.heads, [&](Concept head) {
                                  return head != terms_.name(name_);
                                });
    if (!adds_something || !implies(known, premise.condition)) continue;
    parts.insert(parts.end(), premise.heads.begin(), premise.heads.end());
    used.push_back(premise.id);
  }
  if (!parts_.empty()) add_successors(known, parts);
  if (terms_.roles.mentions(role, name_) && roles_.above.size() > 1) add_what_one_super_role_says(role, known, parts);
  sort_unique(parts);
  for (Concept& part : parts) {
    if (terms_.kind(part) == Kind::Some && (has_name(part) || speaks_to(known, terms_.role(part)))) {
      part = describe_successor(part, known);
    } else if (has_name(part)) {
      part = Concept::Top;
    }
  }
  Deduction::Definition& definition = result_.definitions[definer];
  definition.bound = terms_.conjunction(parts);
  definition.premises = std::move(used);
}

}  // namespace elide
