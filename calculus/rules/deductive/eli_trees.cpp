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

EliTrees::EliTrees(const DeductiveStep& step) : DeductiveStep(step) {
  if (!roles_.unreduced.empty()) give_up({Cause::NoRule, roles_.unreduced});
  for (const ClauseId id : premises_) {
    const Clause clause = workspace_.derivation.clause(id);
    if (clause.is_about_roles()) continue;
    const std::optional<HornClause> horn = as_horn(terms_, clause.body);
    if (!horn) throw Abandon({Cause::NoRule, {id}});
    const auto is_loop = [&](Concept part) { return terms_.is_atom(part) && terms_.has_role(part) && has_name(part); };
    if (is_role_ && any_subterm(terms_, clause.body, is_loop)) give_up({Cause::NoRule, {id}});
    inclusions_.push_back({id, horn->condition, terms_.conjuncts(horn->head)});
    for_each_subterm(terms_, horn->condition, [&](Concept part) {
      if (terms_.kind(part) == Kind::Some && has_name(part) && !has(parts_, part)) parts_.push_back(part);
    });
  }
  sorted_parts_ = parts_;
  sort_unique(sorted_parts_);
}

bool EliTrees::implies(Concept sub, Concept super) {
  const std::vector<Concept> given = terms_.conjuncts(sub);
  std::vector<Concept> wanted = filtered(terms_.conjuncts(super), [&](Concept part) { return !has(given, part); });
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

const EliTrees::ParentFacts& EliTrees::parent_facts(Role role) {
  const auto [entry, is_new] = facts_.try_emplace(role);
  ParentFacts& found = entry->second;
  if (!is_new) return found;
  RoleBox& box = *workspace_.hierarchy;
  if (std::optional<Obstacle> obstacle =
          Interaction(workspace_, premises_, name_).with(ModelChange::AttachTree, role)) {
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

/// Does a successor over the role learn something from this node that only the name can say?
bool EliTrees::speaks_to(Concept known, Role role) {
  std::optional<std::vector<Concept>>& looking_back = parts_looking_back_.grow(role);
  if (!looking_back) {
    looking_back = filtered(sorted_parts_, [&](Concept part) {
      return workspace_.hierarchy->takes_part(terms_.roles.inverse(role), terms_.role(part));
    });
  }
  return std::ranges::any_of(*looking_back, [&](Concept part) {
    const Role asked = terms_.role(part);
    return std::ranges::any_of(prefixes(terms_.roles.inverse(asked)), [&](const PathPrefix& prefix) {
      const Concept fact = rest_of_path(terms_, prefix, terms_.filler(part));
      return has_name(fact) && !is_range(part, prefix, role) && (prefix.is_endless || implies(known, fact));
    });
  });
}

}  // namespace elide
