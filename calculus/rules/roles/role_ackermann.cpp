#include "calculus/rules/roles/role_ackermann.hpp"

#include <algorithm>
#include <map>

#include "calculus/logic/substitution.hpp"

namespace elide {
namespace {

using Conditions = std::vector<EdgeCondition>;

Conditions reversed(Conditions conditions) {
  for (EdgeCondition& condition : conditions) condition = condition.reversed();
  return conditions;
}

Conditions merged_by_source(Terms& terms, const Conditions& conditions) {
  std::map<Concept, std::vector<Concept>> targets;
  for (const EdgeCondition condition : conditions) targets[condition.source].push_back(condition.target);
  Conditions result;
  for (const auto& [source, group] : targets) result.push_back({source, terms.conjunction(group)});
  return result;
}

/// Ranges and domains come first: they never branch, and they help to decide the others.
Conditions merged(Terms& terms, const Conditions& conditions) {
  const auto by_target = [&](const Conditions& list) { return reversed(merged_by_source(terms, reversed(list))); };
  Conditions result = merged_by_source(terms, by_target(conditions));
  if (Conditions other = by_target(merged_by_source(terms, conditions)); other.size() < result.size()) result = other;
  std::stable_partition(result.begin(), result.end(), [](EdgeCondition condition) {
    return condition.source == Concept::Bottom || condition.target == Concept::Bottom;
  });
  return result;
}

class LargestRole {
 public:
  LargestRole(Workspace& workspace, const RoleForm& form, Size room)
      : workspace_(workspace), form_(form), room_(room) {}

  std::vector<ClauseId> conclusions() {
    for (const ClauseId id : form_.chains) {
      const Clause chain = workspace_.derivation.clause(id);
      if (satisfies_chain(chain)) continue;
      throw Abandon({terms_.roles.mentions(chain.super, form_.name) ? Cause::Cycle : Cause::NoRule, {id}});
    }
    // The first pass only counts, so that a step that would explode is never started.
    for (const bool counting : {true, false}) {
      counting_ = counting;
      spent_ = 0;
      results_.clear();
      for (const ClauseId id : form_.targets) put_into(id);
    }
    std::vector<ClauseId> ids = form_.free;
    const std::span<const ClauseId> sides = workspace_.derivation.share(form_.bounds);
    for (const auto& [clause, parent] : results_) {
      ids.push_back(workspace_.derivation.add(clause, Rule::RoleAckermann, parent, sides));
    }
    return ids;
  }

 private:
  enum class Verdict : std::uint8_t { Met, NeedsSource, NeedsTarget, Open };

  /// The conjunction of those roles that are above no other one.
  Role lowest(std::vector<Role> roles) {
    sort_unique(roles);
    for (std::size_t at = roles.size(); at-- > 0;) {
      const Role role = std::exchange(roles[at], Role::Universal);
      if (std::ranges::none_of(roles, [&](Role other) { return workspace_.hierarchy->includes(role, other); })) {
        roles[at] = role;
      }
    }
    return terms_.roles.conjunction(roles);
  }

  /// A chain on r holds for the largest value if it holds for S and the conditions speak of its two ends only.
  bool satisfies_chain(const Clause& clause) {
    Roles& roles = terms_.roles;
    if (roles.mentions(clause.super, form_.name)) {
      const std::span<const Role> links = roles.parts(clause.sub);
      for (const EdgeCondition condition : conditions_of(clause.super)) {
        if (!(condition.target == Concept::Bottom && links.front() == clause.super) &&
            !(condition.source == Concept::Bottom && links.back() == clause.super)) {
          return false;
        }
      }
    }
    return workspace_.hierarchy->includes(roles.replace(clause.super, form_.name, above_),
                                          roles.replace(clause.sub, form_.name, above_));
  }

  /// The conditions on an edge of `role`, which is r, r⁻ or a conjunction with either or both.
  Conditions conditions_of(Role role) {
    Conditions result;
    for (const Role part : terms_.roles.parts(role)) {
      if (terms_.roles.symbol(part) != form_.name) continue;
      const bool inverse = terms_.roles.kind(part) == RoleKind::Inverse;
      for (const EdgeCondition condition : conditions_) result.push_back(inverse ? condition.reversed() : condition);
    }
    return result;
  }

  void spend(Estimate size) {
    spent_ += size.saturated();
    if (spent_ <= room_) return;
    throw Abandon(size.saturated() > room_ ? Obstacle::too_large(size) : Obstacle::overflow({spent_}));
  }

  void put_into(ClauseId id) {
    current_ = id;
    const Clause clause = workspace_.derivation.clause(id);
    if (clause.is_about_roles()) return put_above(clause);

    Substitution substitute(terms_, form_.name,
                            [&](Concept original, Concept filler) { return replace(original, filler, Concept::Top); });
    // A lone ∃r.D at the top matters only for elements outside the other disjuncts.
    const std::vector<Concept> found = holders(terms_, clause.body, positively(form_.name));
    if (found.size() == 1 && terms_.kind(found[0]) == Kind::Some && terms_.is_on_role(found[0], form_.name)) {
      const Concept rest = terms_.without(clause.body, found.front());
      spend({terms_.size(rest)});
      const Concept expansion = replace(found.front(), substitute(terms_.filler(found.front())), negate(rest));
      results_.emplace_back(Clause{terms_.either(rest, expansion)}, id);
    } else {
      spend({terms_.size(clause.body)});
      results_.emplace_back(Clause{substitute(clause.body)}, id);
    }
  }

  void put_above(const Clause& inclusion) {
    Roles& roles = terms_.roles;
    for (const Role super : roles.parts(roles.oriented_like(inclusion.super, above_))) {
      results_.emplace_back(Clause::inclusion(terms_, inclusion.sub, super), current_);
    }
    for (const EdgeCondition condition : conditions_of(inclusion.super)) {
      const Concept far = terms_.all_along(roles.parts(inclusion.sub), condition.target);
      spend({terms_.size(condition.source) + terms_.size(far)});
      results_.emplace_back(Clause{terms_.either(condition.source, far)}, current_);
    }
  }

  /// What stands for a positive restriction on r, for the elements of `context`.
  Concept replace(Concept original, Concept filler, Concept context) {
    const Conditions conditions = conditions_of(terms_.role(original));
    const Role replaced = terms_.roles.replace(terms_.role(original), form_.name, above_);
    const Role role = lowest({terms_.roles.parts(replaced).begin(), terms_.roles.parts(replaced).end()});
    if (terms_.kind(original) == Kind::Self) return on_a_loop(role, conditions);
    if (terms_.kind(original) == Kind::AtLeast) return counted(terms_.count(original), role, filler, conditions);
    if (terms_.nominal_in(filler) != none<Concept>) return towards_one(role, filler, conditions);

    const Estimate size = estimate(conditions, context, filler);
    const Concept subject = terms_.nominal_in(context);
    if (size.doublings > workspace_.tuning.role_assertion_branches && subject != none<Concept>) {
      return from_one(subject, role, filler, conditions);
    }
    if (!counting_) return expand(role, conditions, context, filler);
    spend(size);
    return original;
  }

  void require_simple(Role role) {
    if (!workspace_.hierarchy->is_simple(role)) throw Abandon({Cause::NoRule, {current_}});
  }

  Concept on_a_loop(Role role, const Conditions& conditions) {
    // OWL 2 DL lets any role be reflexive.
    const bool is_reflexivity = terms_.kind(workspace_.derivation.body(current_)) == Kind::Self;
    if (role != Role::Universal && !is_reflexivity) require_simple(role);
    std::vector<Concept> parts{terms_.self(role)};
    for (const EdgeCondition condition : conditions) parts.push_back(terms_.either(condition.source, condition.target));
    return charged(terms_.conjunction(parts));
  }

  /// All the counted successors meet the same conditions, so the sets K work as they do for ∃.
  Concept counted(std::uint32_t count, Role role, Concept filler, const Conditions& conditions) {
    require_simple(role);
    if (!counting_) return expand(role, conditions, Concept::Top, filler, count);
    spend(estimate(conditions, Concept::Top, filler));
    return terms_.at_least(count, role, filler);
  }

  /// The successor is a given individual, so each role and each condition can be met on its own.
  Concept towards_one(Role role, Concept filler, const Conditions& conditions) {
    std::vector<Concept> parts =
        mapped(terms_.roles.parts(role), [&](Role member) { return terms_.some(member, filler); });
    for (const EdgeCondition condition : conditions) {
      const Concept there = terms_.both(terms_.nominal_in(filler), condition.target);
      parts.push_back(terms_.either(condition.source, terms_.some(Role::Universal, there)));
    }
    return charged(terms_.conjunction(parts));
  }

  /// The predecessor is a given individual, so the successor can look at it through ∇.
  Concept from_one(Concept subject, Role role, Concept filler, const Conditions& conditions) {
    std::vector<Concept> parts{filler};
    for (const EdgeCondition condition : conditions) {
      parts.push_back(
          terms_.either(condition.target, terms_.some(Role::Universal, terms_.both(subject, condition.source))));
    }
    return charged(terms_.some(role, terms_.conjunction(parts)));
  }

  Concept charged(Concept term) {
    spend({terms_.size(term)});
    return term;
  }

  Verdict decide(EdgeCondition condition, Concept context, Concept filler) {
    Tableau& tableau = workspace_.tableau;
    if (condition.source == Concept::Bottom) return Verdict::NeedsTarget;
    if (condition.target == Concept::Bottom) return Verdict::NeedsSource;
    if (tableau.implies(context, condition.source) || tableau.implies(filler, condition.target)) return Verdict::Met;
    if (tableau.implies(context, negate(condition.source))) return Verdict::NeedsTarget;
    return tableau.implies(filler, negate(condition.target)) ? Verdict::NeedsSource : Verdict::Open;
  }

  /// Follows the one branch that puts every open condition into K. Its subsets are branches too.
  Estimate estimate(const Conditions& conditions, Concept context, Concept filler) {
    Estimate size{terms_.size(filler) + 2};
    for (const EdgeCondition condition : conditions) {
      const Verdict verdict = size.doublings < workspace_.tuning.role_conditions_examined
                                  ? decide(condition, context, filler)
                                  : Verdict::Open;
      if (verdict == Verdict::Met) continue;
      size.base +=
          verdict == Verdict::NeedsSource ? terms_.size(condition.source) : (terms_.size(condition.target) + 1) / 2;
      if (verdict == Verdict::NeedsSource || size.doublings >= workspace_.tuning.role_conditions_examined) {
        size.doublings += verdict == Verdict::Open ? 1 : 0;
        continue;
      }
      filler = terms_.both(filler, condition.target);
      if (verdict == Verdict::Open) {
        context = terms_.both(context, negate(condition.source));
        ++size.doublings;
      }
    }
    return size;
  }

  Concept expand(Role role, std::span<const EdgeCondition> conditions, Concept context, Concept filler,
                 std::uint32_t count = 1) {
    std::vector<Concept> parts;
    for (; !conditions.empty() && filler != Concept::Bottom; conditions = conditions.subspan(1)) {
      const EdgeCondition condition = conditions.front();
      const Verdict verdict = decide(condition, context, filler);
      const Concept narrowed = terms_.both(filler, condition.target);
      if (verdict == Verdict::NeedsTarget) filler = narrowed;
      if (verdict == Verdict::NeedsSource) parts.push_back(charged(condition.source));
      if (verdict == Verdict::Open) {
        const Concept with_it =
            expand(role, conditions.subspan(1), terms_.both(context, negate(condition.source)), narrowed, count);
        parts.push_back(terms_.either(charged(condition.source), with_it));
      }
    }
    parts.push_back(charged(terms_.at_least(count, role, filler)));
    return terms_.conjunction(parts);
  }

  Workspace& workspace_;
  Terms& terms_ = workspace_.terms;
  const RoleForm& form_;
  Role above_ = lowest(form_.supers);  ///< S.
  Conditions conditions_ = merged(terms_, form_.conditions);
  Size room_;
  Size spent_ = 0;
  bool counting_ = true;
  ClauseId current_ = none<ClauseId>;
  std::vector<std::pair<Clause, ClauseId>> results_;
};

}  // namespace

std::variant<std::vector<ClauseId>, Obstacle> role_ackermann(Workspace& workspace, const RoleForm& form, Size room) {
  if (!form.unreduced.empty()) return Obstacle{Cause::NoRule, form.unreduced};
  try {
    return LargestRole(workspace, form, room).conclusions();
  } catch (const Abandon& abandon) {
    return abandon.obstacle;
  }
}

}  // namespace elide
