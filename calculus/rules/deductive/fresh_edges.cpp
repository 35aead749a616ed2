#include "calculus/rules/deductive/fresh_edges.hpp"

#include <algorithm>

#include "calculus/rules/deductive/role_context.hpp"

namespace elide {

std::vector<Clause> disjointness_below(Terms& terms, const Clause& disjointness, Symbol name,
                                       std::span<const Role> below) {
  std::vector<Clause> result;
  for (const Role one : below) {
    for (const Role other : below) {
      const Clause clause = Clause::disjoint(terms, terms.roles.replace(disjointness.sub, name, one),
                                             terms.roles.replace(disjointness.super, name, other));
      add_new(result, std::array{clause});
    }
  }
  return result;
}

std::optional<std::vector<ClauseId>> with_fresh_edges(Workspace& workspace, std::span<const ClauseId> premises,
                                                      Symbol name) {
  Terms& terms = workspace.terms;
  RoleBox& box = *workspace.hierarchy;
  const Role role = terms.roles.name(name);
  const Role back = terms.roles.inverse(role);
  const RoleContext context = role_context(workspace, premises, name);
  if (context.is_symmetric || !box.is_simple(role) || box.includes(role, back)) return std::nullopt;

  const auto needs_an_old_element = [&](Concept part) {
    return terms.is_on_role(part, name) && (terms.kind(part) == Kind::Self || terms.is_has_value(part));
  };
  std::vector<ClauseId> result;
  bool has_changed = false;
  for (const ClauseId id : premises) {
    const Clause clause = workspace.derivation.clause(id);
    workspace.meter.spend(size(terms, clause) + std::ssize(context.below) * std::ssize(context.below));
    std::vector<Clause> passed_down;
    if (clause.form == ClauseForm::Disjoint) {
      const auto is_impossible = [&](Role edge) {
        return box.includes(clause.sub, edge) && box.includes(clause.super, edge);
      };
      if (is_impossible(role) || is_impossible(back)) return std::nullopt;
      passed_down = disjointness_below(terms, clause, name, context.below);
    } else if (clause.body == negate(terms.self(role))) {
      passed_down = mapped(context.below, [&](Role sub) { return Clause{negate(terms.self(sub))}; });
    } else if (any_subterm(terms, clause.body, needs_an_old_element)) {
      return std::nullopt;
    } else {
      result.push_back(id);
      continue;
    }
    has_changed = true;
    // A line of the rule is written even if nothing is passed down.
    passed_down.emplace_back();
    for (const Clause& part : passed_down) result.push_back(workspace.derivation.add(part, Rule::FreshEdges, id));
  }
  Interaction interaction(workspace, premises, name);
  const auto is_unsafe = [&](Role edge) {
    return interaction.merging().is_counted(edge) || interaction.with(ModelChange::AttachCopy, edge);
  };
  if (!has_changed || is_unsafe(role) || is_unsafe(back)) return std::nullopt;
  return result;
}

}  // namespace elide
