/// The ways to remove a role name exactly, from the cheapest to the dearest.
#include <algorithm>

#include "calculus/rules/roles/least_role.hpp"
#include "calculus/rules/roles/role_ackermann.hpp"
#include "calculus/rules/roles/role_choice.hpp"
#include "calculus/rules/roles/role_purify.hpp"
#include "calculus/rules/roles/role_replacement.hpp"
#include "src/driver/tactics.hpp"

namespace elide {
namespace {

/// A conjunction is written as a new, simple role. One of its members alone may be unfit for ≥n or Self in OWL 2 DL.
bool breaks_up_a_conjunction(Workspace& workspace, ClauseId conclusion) {
  const Terms& terms = workspace.terms;
  const Line line = workspace.derivation.line(conclusion);
  return has_role_conjunction(terms, workspace.derivation.body(line.parent)) &&
         any_subterm(terms, line.clause.body, [&](Concept part) {
           const bool needs_a_simple_role = terms.kind(part) == Kind::AtLeast || terms.kind(part) == Kind::Self;
           return needs_a_simple_role && !workspace.hierarchy->is_simple(terms.role(part));
         });
}

bool put_role(Attempt& attempt, std::optional<Role> value, Rule rule) {
  if (!value) return false;
  std::vector<ClauseId> conclusions = replace_role_in(attempt.workspace, attempt.premises, attempt.name, *value, rule);
  return std::ranges::none_of(conclusions,
                              [&](ClauseId id) { return breaks_up_a_conjunction(attempt.workspace, id); }) &&
         attempt.replace(attempt.premises, {rule, {attempt.name}}, std::move(conclusions));
}

}  // namespace

bool eliminate_definers(Attempt& attempt, std::vector<Symbol> definers, Size size_before) {
  Workspace& workspace = attempt.workspace;
  if (definers.empty()) return true;
  const Workspace::ReasonerScope scope(workspace);
  std::optional<Obstacle> obstacle;
  const auto goes = [&](Symbol definer) {
    if (!workspace.clauses.holds(definer)) return true;
    const Size used = workspace.clauses.size() - size_before;
    const Size left = attempt.limits.allowance - std::max<Size>(used, 0);
    const AttemptLimits limits{.allowance = left, .last_resort = attempt.limits.last_resort};
    std::optional<Obstacle> found = eliminate(workspace, attempt.method, definer, limits);
    if (!found) return true;
    if (found->cause == Cause::TooLarge) {
      found->growth = {std::max(found->growth.saturated() + used, attempt.limits.allowance + 1)};
    }
    obstacle = std::move(found);
    return false;
  };
  while (std::erase_if(definers, goes) > 0) {
  }
  if (definers.empty() || !obstacle) return definers.empty();
  if (attempt.obstacle && attempt.obstacle->cause == Cause::NoRule) attempt.obstacle.reset();
  attempt.note(std::move(*obstacle));
  return false;
}

bool try_role_purify(Attempt& attempt) {
  const std::optional<Role> value = purify_role(attempt.workspace, attempt.premises, attempt.name);
  return put_role(attempt, value, Rule::RolePurify);
}

bool try_role_replacement(Attempt& attempt) {
  return attempt.workspace.rules.allows(Rule::RoleReplacement) &&
         put_role(attempt, equivalent_role(attempt.workspace, attempt.name), Rule::RoleReplacement);
}

bool try_least_role(Attempt& attempt) {
  Workspace& workspace = attempt.workspace;
  auto result = least_role(workspace, attempt.premises, attempt.name,
                           workspace.size_of(attempt.premises) + attempt.limits.allowance);
  return result && attempt.replace(attempt.premises, {Rule::RoleAckermann, {attempt.name}}, std::move(*result));
}

bool try_largest_role(Attempt& attempt) {
  Workspace& workspace = attempt.workspace;
  Transaction transaction(workspace);
  const Size size_before = workspace.clauses.size();
  const RoleForm form = reduce_role(workspace, attempt.premises, attempt.name);
  // With no role above it, an existential would get ∇.
  const auto has_an_existential = [&](ClauseId id) {
    return any_subterm(workspace.terms, workspace.derivation.body(id), [&](Concept part) {
      return workspace.terms.is_on_role(part, attempt.name) && workspace.terms.has_filler(part);
    });
  };
  if (!workspace.language.universal_role && form.supers.empty() &&
      std::ranges::any_of(form.targets, has_an_existential)) {
    return false;
  }
  for (const ClauseId id : attempt.premises) workspace.clauses.remove(id);

  const Size freed = workspace.size_of(attempt.premises);
  auto result = role_ackermann(workspace, form, freed + attempt.limits.allowance);
  if (auto* obstacle = std::get_if<Obstacle>(&result)) {
    if (obstacle->growth.doublings == 0 || obstacle->growth.saturated() < 2 * freed) {
      obstacle->growth = {obstacle->growth.saturated() - freed};
    }
    attempt.note(std::move(*obstacle));
    return false;
  }
  if (!attempt.replace({}, {.rule = Rule::RoleAckermann, .names = {attempt.name}, .definers = form.definers.size()},
                       std::get<std::vector<ClauseId>>(std::move(result))) ||
      !eliminate_definers(attempt, form.definers, size_before)) {
    return false;
  }
  transaction.commit();
  return true;
}

bool try_role_choice(Attempt& attempt) {
  if (!attempt.workspace.rules.allows(Rule::RoleChoice) || attempt.can_wait()) return false;
  // Each turn takes away a bound, so it ends.
  auto result = choose_successor(attempt.workspace, attempt.premises, attempt.name);
  return result && attempt.rewrite(Rule::RoleChoice, std::move(*result));
}

}  // namespace elide
