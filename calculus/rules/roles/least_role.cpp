#include "calculus/rules/roles/least_role.hpp"

#include <algorithm>

#include "calculus/logic/substitution.hpp"

namespace elide {
namespace {

class LeastRole {
 public:
  LeastRole(Workspace& workspace, Symbol name, Size room)
      : workspace_(workspace), terms_(workspace.terms), name_(name), room_(room) {}

  std::optional<std::vector<ClauseId>> run(std::span<const ClauseId> premises) {
    std::vector<ClauseId> bounds;
    std::vector<ClauseId> targets;
    std::vector<ClauseId> closures;
    for (const ClauseId id : premises) {
      const Clause clause = workspace_.derivation.clause(id);
      if (!occurs(terms_, clause, positively(name_))) {
        targets.push_back(id);
      } else if (clause.body == terms_.self(terms_.roles.name(name_))) {
        is_reflexive_ = true;
        bounds.push_back(id);
      } else if (!clause.is_about_roles()) {
        return std::nullopt;
      } else {
        (take_bound(clause) ? bounds : closures).push_back(id);
      }
    }
    if (symmetric_) {
      for (const Role role : std::vector(below_)) below_.push_back(terms_.roles.inverse(role));
    }
    sort_unique(below_);
    if (!std::ranges::all_of(closures,
                             [&](ClauseId id) { return is_closed_under(workspace_.derivation.clause(id)); })) {
      return std::nullopt;
    }
    // These follow from the premises, as is_closed_under() has shown, but perhaps not from what stays.

    if (!is_reflexive_) targets.insert(targets.end(), closures.begin(), closures.end());

    const std::span<const ClauseId> sides = workspace_.derivation.share(bounds);
    std::vector<ClauseId> result;
    for (const ClauseId id : targets) {
      for (const Clause& clause : put_into(workspace_.derivation.clause(id))) {
        result.push_back(workspace_.derivation.add(clause, Rule::RoleAckermann, id, sides));
        room_ -= size(terms_, clause);
      }
      if (failed_ || room_ < 0) return std::nullopt;
    }
    return result;
  }

 private:
  bool take_bound(const Clause& inclusion) {
    if (!terms_.roles.mentions(inclusion.sub, name_)) {
      below_.push_back(terms_.roles.oriented_like(inclusion.super, inclusion.sub));
      return true;
    }
    const bool is_symmetry = terms_.roles.kind(inclusion.sub) != RoleKind::Chain;
    symmetric_ = symmetric_ || is_symmetry;
    return is_symmetry;
  }

  /// Is a chain from r to r, such as transitivity, already true of the one role below r?
  bool is_closed_under(const Clause& inclusion) {
    if (is_reflexive_) return below_.empty() && workspace_.hierarchy->is_transitivity({inclusion.sub, inclusion.super});
    if (below_.size() != 1 || terms_.roles.kind(below_.front()) == RoleKind::Chain) return false;
    return workspace_.entails(replace_role(terms_, inclusion, name_, below_.front()));
  }

  /// Each way to put a role from below in each place of r. None stands for the identity.
  std::vector<Role> choices(Role role) {
    Roles& roles = terms_.roles;
    std::vector<std::vector<Role>> paths(1);
    for (const Role link : roles.parts(role)) {
      const bool is_pivot = roles.symbol(link) == name_;
      failed_ = failed_ || (is_pivot && std::ssize(paths) * (std::ssize(below_) + (is_reflexive_ ? 1 : 0)) > room_);
      if (failed_) return {};
      for (const std::vector<Role>& path : std::exchange(paths, {})) {
        if (is_pivot && is_reflexive_) paths.push_back(path);
        for (const Role choice : is_pivot ? below_ : std::vector{link}) {
          paths.emplace_back(path).push_back(is_pivot ? roles.oriented_like(link, choice) : choice);
        }
      }
    }
    return mapped(paths, [&](const std::vector<Role>& path) { return path.empty() ? none<Role> : roles.chain(path); });
  }

  void require_simple(Role role) { failed_ = failed_ || terms_.roles.kind(role) == RoleKind::Chain; }

  Concept restrict_each(Concept original, Concept filler) {
    const std::vector<Role> roles = choices(terms_.role(original));
    const Kind kind = terms_.kind(original);
    failed_ = failed_ || (kind == Kind::AllBut && roles.size() > 1) || std::ssize(roles) * terms_.size(filler) > room_;
    std::vector<Concept> parts;
    for (const Role role : roles) {
      if (role == none<Role>) {
        parts.push_back(kind == Kind::All ? filler : kind == Kind::NotSelf ? Concept::Bottom : Concept::Top);
        continue;
      }
      if (kind != Kind::All) require_simple(role);
      if (failed_) break;
      if (kind == Kind::NotSelf) {
        parts.push_back(negate(terms_.self(role)));
      } else {
        parts.push_back(kind == Kind::All ? terms_.all_along(terms_.roles.parts(role), filler)
                                          : terms_.like(original, role, filler));
      }
    }
    return terms_.conjunction(parts);
  }

  std::vector<Clause> put_into(const Clause& clause) {
    workspace_.meter.spend(size(terms_, clause));
    if (!clause.is_about_roles()) {
      return {{Substitution(terms_, name_, [&](Concept original, Concept filler) {
        return restrict_each(original, filler);
      })(clause.body)}};
    }
    std::vector<Clause> result;
    for (const Role sub : choices(clause.sub)) {
      for (const Role super : choices(clause.super)) {
        if (sub == none<Role> || super == none<Role>) {
          const Role other = sub == none<Role> ? super : sub;
          if (other != none<Role> && clause.form == ClauseForm::Disjoint) require_simple(other);
          const Concept loop = other == none<Role> || failed_ ? Concept::Top : terms_.self(other);
          result.push_back({clause.form == ClauseForm::Inclusion ? loop : negate(loop)});
        } else if (clause.form == ClauseForm::Inclusion) {
          result.push_back(Clause::inclusion(terms_, sub, super));
        } else {
          require_simple(sub);
          require_simple(super);
          result.push_back(Clause::disjoint(terms_, sub, super));
        }
      }
    }
    return result;
  }

  Workspace& workspace_;
  Terms& terms_;
  Symbol name_;
  Size room_;
  std::vector<Role> below_;
  bool symmetric_ = false;
  bool is_reflexive_ = false;
  bool failed_ = false;
};

}  // namespace

std::optional<std::vector<ClauseId>> least_role(Workspace& workspace, std::span<const ClauseId> premises, Symbol name,
                                                Size room) {
  return LeastRole(workspace, name, room).run(premises);
}

}  // namespace elide
