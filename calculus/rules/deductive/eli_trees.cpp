#include "calculus/rules/deductive/eli_trees.hpp"

#include <algorithm>

#include "calculus/reasoner/clause_reasoner.hpp"
#include "calculus/rules/deductive/interaction.hpp"

namespace elide {
namespace {

/// For a path that satisfies ∃asked.`filler` and has come up to a parent: what the parent must be in, if the rest of
/// the path is this prefix of asked⁻, read backwards.
Concept rest_of_path(Terms& terms, const PathPrefix& prefix, Concept filler) {
  for (const Role link : prefix.links) filler = terms.some(terms.roles.inverse(link), filler);
  return filler;
}

}  // namespace

EliTrees::EliTrees(Workspace& workspace, std::span<const ClauseId> premises, Symbol name, DeductionLimits limits,
                   Deduction& deduction)
    : workspace_(workspace),
      terms_(workspace.terms),
      features_(workspace.features()),
      ids_(premises),
      name_(name),
      limits_(limits),
      deduction_(deduction) {
  if (workspace.symbols.is_role(name)) roles_ = role_context(workspace, premises, name);
  if (!roles_.unreduced.empty()) give_up({Cause::NoRule, roles_.unreduced});
  for (const ClauseId id : premises) {
    const Clause clause = workspace.derivation.clause(id);
    if (clause.is_about_roles()) continue;
    const std::optional<HornClause> horn = as_horn(terms_, clause.body);
    if (!horn) throw Abandon({Cause::NoRule, {id}});
    const auto is_loop = [&](Concept part) { return terms_.is_atom(part) && terms_.has_role(part) && has_name(part); };
    if (workspace.symbols.is_role(name) && any_subterm(terms_, clause.body, is_loop)) give_up({Cause::NoRule, {id}});
    premises_.push_back({id, horn->condition, terms_.conjuncts(horn->head)});
    for_each_subterm(terms_, horn->condition, [&](Concept part) {
      if (terms_.kind(part) == Kind::Some && has_name(part)) inner_parts_.push_back(part);
    });
  }
  sort_unique(inner_parts_);
}

void EliTrees::give_up(Obstacle obstacle) const {
  if (!limits_.depth) throw Abandon(std::move(obstacle));
}

bool EliTrees::implies(Concept sub, Concept super) {
  const std::vector<Concept> given = terms_.conjuncts(sub);
  std::vector<Concept> wanted = terms_.conjuncts(super);
  std::erase_if(wanted, [&](Concept part) { return has(given, part); });
  std::ranges::stable_sort(wanted, {}, [&](Concept part) { return terms_.size(part); });
  // Where require_least_model() has looked at the tree, a doubt can only be about its parent, which is given.
  const Answer found = all_answers(wanted, [&](Concept part) {
    ClauseReasoner& reasoner = workspace_.input_reasoner();
    return features_.has_least_models() ? reasoner.implies(sub, part) : reasoner.derives(sub, part);
  });
  if (found == Answer::Unknown) give_up(Reason::Undecided);
  return found == Answer::Yes;
}

void EliTrees::require_least_model(Concept existential, Concept facts) {
  if (limits_.depth) return;
  // The reasoner knows the input, and so no definer of the rule for roles.
  if (!workspace_.symbols.has_iri(name_)) give_up(Reason::Undecided);
  if (features_.has_least_models() &&
      !any_subterm(terms_, existential, [&](Concept part) { return terms_.kind(part) == Kind::Nominal; })) {
    return;
  }
  const Answer found = workspace_.input_reasoner().has_least_successor(terms_.both(existential, facts), existential);
  if (found != Answer::Yes) give_up(found == Answer::No ? Reason::Choice : Reason::Undecided);
}

const std::vector<PathPrefix>& EliTrees::prefixes(Role role) {
  const auto [entry, is_new] = prefixes_.try_emplace(role, 1);
  if (!is_new || workspace_.hierarchy->is_simple(role)) return entry->second;
  std::optional<std::vector<PathPrefix>> found =
      path_prefixes(terms_.roles, *workspace_.hierarchy, role, workspace_.tuning);
  if (!found) give_up(Reason::EndlessPaths);
  if (found) entry->second = std::move(*found);
  return entry->second;
}

/// Does the end of each edge of the role satisfy this part of a condition, whatever its parent is?
bool EliTrees::is_range(Concept part, const PathPrefix& prefix, Role role) {
  return terms_.filler(part) == Concept::Top &&
         (prefix.links.empty() || workspace_.hierarchy->includes(terms_.role(part), terms_.roles.inverse(role)));
}

const EliTrees::Facts& EliTrees::facts(Role role) {
  const auto [entry, is_new] = facts_.try_emplace(role);
  Facts& found = entry->second;
  if (!is_new) return found;
  RoleBox& box = *workspace_.hierarchy;
  if (std::optional<Obstacle> obstacle = interaction_with(workspace_, ids_, ModelChange::AttachTree, role)) {
    give_up(std::move(*obstacle));
  }
  for (const auto& [asked, uses] : features_.uses(Feature::Condition)) {
    if (!box.takes_part(terms_.roles.inverse(role), asked)) continue;
    for (const FeatureIndex::Use& use : uses) {
      if (!workspace_.clauses.contains(use.clause)) continue;
      for (const PathPrefix& prefix : prefixes(terms_.roles.inverse(asked))) {
        const Concept fact = rest_of_path(terms_, prefix, terms_.filler(use.term));
        found.has_range = true;
        if (is_range(use.term, prefix, role)) continue;
        if (prefix.is_endless) give_up(Reason::EndlessPaths, {use.clause});
        if (!has(found.list, fact)) found.list.push_back(fact);
      }
      if (found.list.size() <= workspace_.tuning.eli_parent_facts) continue;
      give_up(Obstacle::overflow({1, static_cast<unsigned>(found.list.size())}, Reason::TooManyCases));
      found.list.clear();
      return found;
    }
  }
  return found;
}

const std::vector<Concept>& EliTrees::parent_facts(Role role) { return facts(role).list; }

/// Does a successor over the role learn something from this node that only the name can say?
bool EliTrees::speaks_to(Concept known, Role role) {
  RoleBox& box = *workspace_.hierarchy;
  return std::ranges::any_of(inner_parts_, [&](Concept part) {
    const Role asked = terms_.role(part);
    if (!box.takes_part(terms_.roles.inverse(role), asked)) return false;
    return std::ranges::any_of(prefixes(terms_.roles.inverse(asked)), [&](const PathPrefix& prefix) {
      const Concept fact = rest_of_path(terms_, prefix, terms_.filler(part));
      return has_name(fact) && !is_range(part, prefix, role) && (prefix.is_endless || implies(known, fact));
    });
  });
}

Concept EliTrees::image(Concept existential, Concept parent) {
  const Role role = terms_.role(existential);
  const bool is_pivot = terms_.roles.mentions(role, name_);
  const std::vector<Role> seen_as = is_pivot ? roles_.oriented(terms_.roles, role, roles_.above) : std::vector{role};
  facts(role);
  // That one edge has two roles can be seen by going back along it, but cannot be said.
  if (seen_as.size() > 1 && workspace_.language.inverses) give_up(Reason::SuperRoles);
  if (seen_as.empty()) return Concept::Top;
  const Concept below = node(role, terms_.filler(existential), parent);
  std::vector<Concept> edges;
  edges.reserve(seen_as.size());
  for (const Role other : seen_as) edges.push_back(terms_.some(other, below));
  return terms_.conjunction(edges);
}

/// A node is told apart by its filler, and by the facts that hold of its parent.
Concept EliTrees::node(Role role, Concept filler, Concept parent) {
  const Facts& asked = facts(role);
  const std::vector<Concept> told = filtered(asked.list, [&](Concept fact) { return implies(parent, fact); });
  const Concept known =
      asked.has_range ? terms_.both(filler, terms_.some(terms_.roles.inverse(role), terms_.conjunction(told))) : filler;
  const auto [entry, is_new] = definers_.try_emplace({role, known}, workspace_.definer(definers_.size()));
  if (!is_new) return entry->second;
  if (definers_.size() > workspace_.tuning.eli_tree_nodes || ++depth_ > workspace_.tuning.eli_tree_depth) {
    throw Abandon({.cause = Cause::TooDeep, .reason = Reason::DeepTree});
  }
  deduction_.definitions[entry->second] = {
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

void EliTrees::describe(Concept definer, Role role, Concept filler, Concept known) {
  std::vector<Concept> parts = terms_.conjuncts(filler);
  std::vector<ClauseId> used;
  for (const Premise& premise : premises_) {
    // A premise whose condition is free of the name has its own conclusion, which holds here too.
    const bool adds_something = has_name(premise.condition) && std::ranges::any_of(premise.heads, [&](Concept head) {
                                  return head != terms_.name(name_);
                                });
    if (!adds_something || !implies(known, premise.condition)) continue;
    parts.insert(parts.end(), premise.heads.begin(), premise.heads.end());
    used.push_back(premise.id);
  }
  if (!inner_parts_.empty()) add_successors(known, parts);
  if (terms_.roles.mentions(role, name_) && roles_.above.size() > 1) add_what_one_super_role_says(role, known, parts);
  sort_unique(parts);
  for (Concept& part : parts) {
    if (terms_.kind(part) == Kind::Some && (has_name(part) || speaks_to(known, terms_.role(part)))) {
      part = image(part, known);
    } else if (has_name(part)) {
      part = Concept::Top;
    }
  }
  Deduction::Definition& definition = deduction_.definitions[definer];
  definition.bound = terms_.conjunction(parts);
  definition.premises = std::move(used);
}

}  // namespace elide
