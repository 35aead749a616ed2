#include "calculus/rules/eli_trees.hpp"

#include <algorithm>

#include "calculus/reasoner/reasoner.hpp"

namespace elide {
namespace {

constexpr std::size_t most_facts = 200;
constexpr std::size_t most_nodes = 20'000;
constexpr unsigned deepest_tree = 300;

}  // namespace

EliTrees::EliTrees(Workspace& workspace, std::span<const ClauseId> premises, Symbol name, Leave leave,
                   Deduction& deduction)
    : workspace_(workspace),
      terms_(workspace.terms),
      outline_(workspace.outline()),
      ids_(premises),
      name_(name),
      leave_(leave),
      deduction_(deduction) {
  if (workspace.symbols.is_role(name)) roles_ = role_context(workspace, premises, name);
  if (!roles_.stubborn.empty()) give_up({Cause::NoRule, roles_.stubborn});
  for (const ClauseId id : premises) {
    const Clause clause = workspace.derivation.clause(id);
    if (clause.is_about_roles()) continue;
    const std::optional<HornClause> horn = as_horn(terms_, clause.body);
    if (!horn) throw Abandon({Cause::NoRule, {id}});
    premises_.push_back({id, horn->condition, terms_.conjuncts(horn->head)});
    for_each_subterm(terms_, horn->condition, [&](Concept part) {
      if (terms_.kind(part) == Kind::Some && has_name(terms_.filler(part))) inner_parts_.push_back(part);
    });
  }
  sort_unique(inner_parts_);
}

void EliTrees::give_up(Obstacle obstacle) const {
  if (!leave_.depth) throw Abandon(std::move(obstacle));
}

bool EliTrees::implies(Concept sub, Concept super) {
  const std::vector<Concept> given = terms_.conjuncts(sub);
  std::vector<Concept> wanted = terms_.conjuncts(super);
  std::erase_if(wanted, [&](Concept part) { return has(given, part); });
  std::ranges::stable_sort(wanted, {}, [&](Concept part) { return terms_.size(part); });
  const Answer found = all_answers(wanted, [&](Concept part) { return workspace_.oracle().implies(sub, part); });
  if (found == Answer::Unknown) give_up();
  return found == Answer::Yes;
}

void EliTrees::check(Concept existential) {
  const bool is_plain =
      outline_.is_horn && !outline_.has_enumeration && outline_.to_individuals.empty() &&
      !any_subterm(terms_, existential, [&](Concept part) { return terms_.kind(part) == Kind::Nominal; });
  if (!is_plain && !leave_.depth && !workspace_.oracle().is_deterministic(existential)) give_up();
}

const std::vector<PathPrefix>& EliTrees::prefixes(Role role) {
  const auto [entry, is_new] = prefixes_.try_emplace(role, 1);
  if (!is_new || workspace_.hierarchy->is_simple(role)) return entry->second;
  std::optional<std::vector<PathPrefix>> found = path_prefixes(terms_.roles, *workspace_.hierarchy, role);
  if (!found) give_up();
  if (found) entry->second = std::move(*found);
  return entry->second;
}

const EliTrees::Facts& EliTrees::facts(Role role) {
  const auto [entry, is_new] = facts_.try_emplace(role);
  Facts& found = entry->second;
  if (!is_new) return found;
  RoleBox& box = *workspace_.hierarchy;
  if (std::ranges::any_of(outline_.wild, [&](Role wild) { return box.takes_part(role, wild); })) give_up();
  for (const auto& [asked, uses] : outline_.in_conditions) {
    if (!box.takes_part(terms_.roles.inverse(role), asked)) continue;
    for (const Outline::Use& use : uses) {
      if (!workspace_.clauses.contains(use.clause)) continue;
      // What is left of the path, once it has come up to the parent.
      for (const PathPrefix& prefix : prefixes(terms_.roles.inverse(asked))) {
        Concept fact = terms_.filler(use.restriction);
        for (const Role link : prefix.links) fact = terms_.some(terms_.roles.inverse(link), fact);
        const bool is_range = terms_.filler(use.restriction) == Concept::Top &&
                              (prefix.links.empty() || box.includes(asked, terms_.roles.inverse(role)));
        if (prefix.is_endless && !is_range) give_up();
        found.has_range = true;
        if (!is_range && !has(found.list, fact)) found.list.push_back(fact);
      }
      if (found.list.size() <= most_facts) continue;
      give_up(Obstacle::too_large({1, most_facts}));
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
    const std::vector<Role> links{asked};
    if (!std::ranges::all_of(prefixes(asked),
                             [&](const PathPrefix& prefix) { return prefix.links.empty() || prefix.links == links; })) {
      return true;
    }
    return implies(known, terms_.filler(part)) || (!box.is_simple(asked) && implies(known, part));
  });
}

Concept EliTrees::image(Concept existential, Concept parent) {
  const Role role = terms_.role(existential);
  const bool is_pivot = terms_.roles.mentions(role, name_);
  const std::vector<Role> seen_as = is_pivot ? roles_.oriented(terms_.roles, role, roles_.above) : std::vector{role};
  facts(role);
  // That one edge has two roles can be seen by going back along it, but cannot be said.
  if (seen_as.size() > 1 && workspace_.language.inverses) give_up(Cause::OutsideLogic);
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
  std::vector<Concept> told;
  std::ranges::copy_if(asked.list, std::back_inserter(told), [&](Concept fact) { return implies(parent, fact); });
  const Concept known =
      asked.has_range ? terms_.both(filler, terms_.some(terms_.roles.inverse(role), terms_.conjunction(told))) : filler;
  const auto [entry, is_new] = definers_.try_emplace({role, known}, workspace_.definer(definers_.size()));
  if (!is_new) return entry->second;
  if (definers_.size() > most_nodes || ++depth_ > deepest_tree) throw Abandon({Cause::TooDeep});
  deduction_.definitions[entry->second] = {
      terms_.roles.mentions(role, name_) ? roles_.oriented(terms_.roles, role, roles_.above).front() : role,
      Concept::Top};
  describe(entry->second, filler, known);
  --depth_;
  return entry->second;
}

void EliTrees::describe(Concept definer, Concept filler, Concept known) {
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
  for (const auto& [role, uses] : outline_.in_heads) {
    if (inner_parts_.empty() || !speaks_to(known, role)) continue;
    for (const Outline::Use& use : uses) {
      if (workspace_.clauses.contains(use.clause) && implies(known, use.condition)) parts.push_back(use.restriction);
    }
  }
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
