#include "calculus/simplify/grouping.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include "calculus/logic/expressions.hpp"
#include "calculus/simplify/clausal_form.hpp"
#include "calculus/simplify/factoring.hpp"

namespace elide {
namespace {

/// Would it be written on the left of ⊑?
bool is_condition(const Terms& terms, Concept disjunct) { return is_existential(terms, negate(disjunct), true); }

class Grouper {
 public:
  Grouper(Workspace& workspace, std::vector<ClauseGroup>& groups)
      : workspace_(workspace), terms_(workspace.terms), groups_(groups), factorer_(terms_, workspace.meter) {}

  /// The groups are right whenever this is broken off. One that has gone into another has no members.
  void run() {
    while (join_once()) {
    }
    for (ClauseGroup& group : groups_) {
      if (group.members.empty() || !is_bulky(group.clause.body)) continue;
      const Concept factored = factorer_.factor(group.clause.body);
      if (terms_.size(group.clause.body) - terms_.size(factored) >= workspace_.tuning.grouping_saving &&
          fits(factored)) {
        group.clause.body = factored;
      }
    }
  }

 private:
  /// What clauses share, and whether the disjuncts in which they differ are conditions.
  using Key = std::pair<Concept, bool>;
  struct Member {
    std::size_t place;
    Concept own;
  };

  [[nodiscard]] bool is_bulky(Concept body) const { return terms_.size(body) > workspace_.tuning.plain_clause; }

  /// The range ∀r.C is read as ∃r⁻.⊤ ⊑ C.
  Concept as_inclusion(Concept body) {
    if (terms_.kind(body) != Kind::All || terms_.roles.kind(terms_.role(body)) != RoleKind::Name) return body;
    if (terms_.filler(body) == Concept::Bottom) return body;
    return terms_.either(terms_.all(terms_.roles.inverse(terms_.role(body)), Concept::Bottom), terms_.filler(body));
  }

  Concept as_range(Concept body) {
    for (const Concept disjunct : terms_.disjuncts(body)) {
      if (terms_.kind(disjunct) == Kind::All && terms_.filler(disjunct) == Concept::Bottom &&
          terms_.roles.kind(terms_.role(disjunct)) == RoleKind::Inverse) {
        return terms_.all(terms_.roles.inverse(terms_.role(disjunct)), terms_.without(body, disjunct));
      }
    }
    return body;
  }

  std::map<Key, std::vector<Member>> by_shared_part() {
    std::map<Key, std::vector<Member>> found;
    for (std::size_t place = 0; place < groups_.size(); ++place) {
      const Concept given = groups_[place].clause.body;
      if (groups_[place].members.empty() || anchor(terms_, given) != none<Concept>) continue;
      const Concept body = as_inclusion(given);
      if (terms_.kind(body) != Kind::Or || terms_.operands(body).size() > workspace_.tuning.shrinking_width) continue;
      const std::span<const Concept> disjuncts = terms_.operands(body);
      // Disjoint names are listed in one DisjointClasses instead.
      if (disjuncts.size() == 2 && terms_.is_atom(disjuncts[0]) && terms_.is_atom(disjuncts[1])) continue;
      const bool is_disjoint = is_disjointness(terms_, body);
      for (const Concept own : disjuncts) {
        if (!is_disjoint && terms_.size(body) - terms_.size(own) < workspace_.tuning.plain_clause) continue;
        workspace_.meter.spend(10 + std::ssize(disjuncts));
        found[{terms_.without(body, own), is_condition(terms_, own)}].push_back({place, own});
      }
    }
    return found;
  }

  [[nodiscard]] Size saving(Concept shared, std::size_t count) const {
    return (terms_.size(shared) + 1) * (static_cast<Size>(count) - 1);
  }

  /// Greedily: the part whose copies are the most symbols goes first. False if nothing was joined.
  bool join_once() {
    const std::map<Key, std::vector<Member>> found = by_shared_part();
    std::vector<std::pair<Size, Key>> order;
    for (const auto& [key, members] : found) {
      if (members.size() > 1) order.emplace_back(-saving(key.first, members.size()), key);
    }
    std::ranges::sort(order);
    std::vector<bool> is_taken(groups_.size());
    bool has_joined = false;
    for (const auto& entry : order) {
      const Concept shared = entry.second.first;
      std::vector<Member> open;
      Size size = terms_.size(shared) + 2;
      for (const Member& member : found.at(entry.second)) {
        if (is_taken[member.place] || size + terms_.size(member.own) > workspace_.largest_axiom) continue;
        size += terms_.size(member.own);
        open.push_back(member);
      }
      if (saving(shared, open.size()) < workspace_.tuning.grouping_saving || !join(shared, open)) continue;
      for (const Member& member : open) is_taken[member.place] = true;
      has_joined = true;
    }
    return has_joined;
  }

  bool join(Concept shared, std::span<const Member> members) {
    const Concept own = terms_.conjunction(mapped(members, [](const Member& member) { return member.own; }));
    Concept body = terms_.either(shared, own);
    workspace_.meter.spend(terms_.size(body));
    if (const Concept range = as_range(body); fits(range)) {
      body = range;
    } else if (!fits(body)) {
      return false;
    }
    ClauseGroup& first = groups_[members.front().place];
    first.clause.body = body;
    for (const Member& member : members.subspan(1)) {
      const std::vector<ClauseId> moved = std::exchange(groups_[member.place].members, {});
      first.members.insert(first.members.end(), moved.begin(), moved.end());
    }
    return true;
  }

  bool fits(Concept body) {
    if (terms_.size(body) > workspace_.largest_axiom || terms_.depth(body) > max_nesting - 10 ||
        !workspace_.language.admits(terms_, {body})) {
      return false;
    }
    if (!used_) {
      used_ = Language::smallest();
      for (const ClauseGroup& group : groups_) used_->extend(terms_, group.clause);
    }
    return used_->admits(terms_, {body});
  }

  Workspace& workspace_;
  Terms& terms_;
  std::vector<ClauseGroup>& groups_;
  Factorer factorer_;
  std::optional<Language> used_;  ///< By the clauses as they were given.
};

}  // namespace

bool is_disjointness(const Terms& terms, Concept body) {
  return terms.kind(body) == Kind::Or && terms.operands(body).size() == 2 &&
         std::ranges::all_of(terms.operands(body), [&](Concept disjunct) { return is_condition(terms, disjunct); });
}

std::vector<ClauseGroup> group_clauses(Workspace& workspace, std::vector<ClauseGroup> groups) {
  if (!workspace.rules.allows(Rule::Grouping)) return groups;
  Budget(workspace.tuning.grouping_work).limit(workspace.meter, [&] { Grouper(workspace, groups).run(); });
  std::erase_if(groups, [](const ClauseGroup& group) { return group.members.empty(); });
  return groups;
}

}  // namespace elide
