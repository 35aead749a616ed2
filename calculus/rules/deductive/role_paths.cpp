#include "calculus/rules/deductive/role_paths.hpp"

#include <algorithm>

#include "calculus/reasoner/clause_reasoner.hpp"
#include "calculus/reasoner/path_prefixes.hpp"

namespace elide {
namespace {

class PathFinder : DeductiveStep {
 public:
  explicit PathFinder(const DeductiveStep& step) : DeductiveStep(step) {}

  std::vector<RolePath> run(Concept existential) {
    const Role own = terms_.role(existential);
    const Answer is_least = reasoner_.has_least_successor(existential, existential);
    if (is_least != Answer::Yes) give_up(is_least == Answer::No ? Reason::Choice : Reason::Undecided);
    if (implies(existential, Concept::Bottom)) return {};

    // This also checks the first edge, which another role may see from its other end alone.
    const Concept root = node_of(existential);
    std::vector<RolePath> found;
    for (const Role role : roles_that_see(own)) {
      const auto prefixes = path_prefixes(terms_.roles, box_, role, workspace_.tuning);
      if (!prefixes) throw Abandon(Obstacle::no_rule(premises_, Reason::EndlessPaths));
      for (const Concept node : nodes_on_paths(root, role)) {
        for (const PathPrefix& prefix : *prefixes) {
          // No old element has an edge of the role.
          if (has(prefix.links, own)) continue;
          if (!implies(terms_.some_along(prefix.links, existential), terms_.some(role, node))) continue;
          if (prefix.is_endless) give_up(Reason::EndlessPaths);
          found.push_back({prefix.links, terms_.some(role, node)});
        }
      }
    }
    return found;
  }

 private:
  /// The roles that get an edge from a role clause, for some path with an edge of `own` in it.
  std::vector<Role> roles_that_see(Role own) {
    std::vector<Role> found;
    for (const ClauseSet::Entry entry : workspace_.clauses.role_clauses()) {
      const Clause clause = workspace_.derivation.clause(entry.id);
      const auto is_reached = [&](Role link) { return box_.takes_part(own, link); };
      if (std::ranges::none_of(terms_.roles.parts(clause.sub), is_reached) && !is_reached(clause.super)) continue;
      if (clause.form == ClauseForm::Disjoint) give_up(Reason::SuperRoles, {entry.id});
      if (clause.super != own && is_reached(clause.super)) add_new(found, std::array{clause.super});
    }
    return found;
  }

  /// The nodes of the tree that its edges which take part in the role lead to, each as its filler and its ranges.
  std::vector<Concept> nodes_on_paths(Concept root, Role role) {
    std::vector<Concept> nodes{root};
    IdSet<Concept> seen(nodes);
    for (std::size_t next = 0; next < nodes.size(); ++next) {
      const std::optional<std::vector<Concept>> successors = reasoner_.successors(nodes[next]);
      if (!successors) throw Abandon(Obstacle::no_rule(premises_, Reason::Undecided));
      workspace_.meter.spend(1 + std::ssize(*successors));
      for (const Concept successor : *successors) {
        if (!box_.takes_part(terms_.role(successor), role)) continue;
        if (const Concept node = node_of(successor); seen.insert(node)) nodes.push_back(node);
      }
    }
    return nodes;
  }

  Concept node_of(Concept existential) {
    const Role back = terms_.roles.inverse(terms_.role(existential));
    if (auto obstacle = interaction_.with(ModelChange::AttachTree, terms_.role(existential))) give_up(*obstacle);
    require_no_way_back(back);
    std::vector<Concept> parts{terms_.filler(existential)};
    for (const auto& [asked, uses] : workspace_.features().uses(Feature::Condition)) {
      if (!box_.takes_part(back, asked)) continue;
      for (const FeatureIndex::Use& use : uses) {
        if (!workspace_.clauses.contains(use.clause)) continue;
        const std::optional<HornClause> horn = as_horn(terms_, workspace_.derivation.body(use.clause));
        if (!horn || horn->condition != terms_.some(asked, Concept::Top) || !box_.includes(asked, back)) {
          throw Abandon(Obstacle::no_rule(premises_, Reason::SuperRoles, {use.clause}));
        }
        parts.push_back(horn->head);
      }
    }
    return terms_.conjunction(parts);
  }

  /// Neither a question in EL nor an axiom but a range may go from a node to its parent, over this role.
  void require_no_way_back(Role back) {
    if (terms_.roles.kind(back) != RoleKind::Inverse) give_up(Reason::Inverses);
    for (const ClauseSet::Entry entry : workspace_.clauses.role_clauses()) {
      const Role super = workspace_.derivation.clause(entry.id).super;
      const Role name = terms_.roles.kind(super) == RoleKind::Inverse ? terms_.roles.inverse(super) : super;
      if (box_.takes_part(back, name)) give_up(Reason::Inverses, {entry.id});
    }
    workspace_.meter.spend(std::ssize(workspace_.clauses.role_clauses()));
    for (const Feature feature : {Feature::Universal, Feature::AtMost}) {
      for (const auto& entry : workspace_.features().uses(feature)) {
        if (box_.takes_part(back, entry.first)) give_up(Reason::Inverses, {entry.second.front().clause});
      }
    }
  }

  bool implies(Concept sub, Concept super) {
    const Answer found = reasoner_.derives(sub, super);
    if (found == Answer::Unknown) give_up(Reason::Undecided);
    return found == Answer::Yes;
  }

  Interaction interaction_{workspace_, premises_, name_};
  RoleBox& box_ = *workspace_.hierarchy;
  ClauseReasoner& reasoner_ = workspace_.input_reasoner();
};

}  // namespace

std::vector<RolePath> role_paths(const DeductiveStep& step, Concept existential) {
  return PathFinder(step).run(existential);
}

}  // namespace elide
