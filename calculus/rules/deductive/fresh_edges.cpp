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
  const auto occurs_in = [&](std::span<const ClauseId> ids, auto test) {
    return std::ranges::any_of(ids,
                               [&](ClauseId id) { return any_subterm(terms, workspace.derivation.body(id), test); });
  };
  const auto counts = [&](Concept part) { return terms.kind(part) == Kind::AllBut && terms.is_on_role(part, name); };
  const auto counts_only_parents = [&](Concept bound) {
    const auto is_successor = [&](Concept part) {
      return terms.role(part) == terms.role(bound) && !is_negation(terms.kind(part));
    };
    return counts(bound) && context.below.empty() && !occurs_in(premises, is_successor);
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
    } else if (std::ranges::none_of(terms.disjuncts(clause.body), counts_only_parents)) {
      result.push_back(id);
      continue;
    }
    has_changed = true;
    // A line of the rule is written even if nothing is passed down.
    passed_down.emplace_back();
    for (const Clause& part : passed_down) result.push_back(workspace.derivation.add(part, Rule::FreshEdges, id));
  }
  if (!has_changed) return std::nullopt;
  Interaction interaction(workspace, premises, name);
  const auto is_unsafe = [&](Role edge) {
    const auto is_counted_above = [&](Role super) { return super != edge && interaction.merging().is_counted(super); };
    return std::ranges::any_of(box.above(edge), is_counted_above) || interaction.with(ModelChange::AttachCopy, edge);
  };
  if (occurs_in(result, counts) || is_unsafe(role) || is_unsafe(back)) return std::nullopt;
  return result;
}

}  // namespace elide
