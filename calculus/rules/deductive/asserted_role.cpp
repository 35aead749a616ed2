#include "calculus/rules/deductive/asserted_role.hpp"

#include <algorithm>
#include <set>

#include "calculus/rules/deductive/interaction.hpp"

namespace elide {
namespace {

/// Pairs of nominals.
using Relation = std::set<std::pair<Concept, Concept>>;

class AssertedRole {
 public:
  AssertedRole(Workspace& workspace, Symbol name, Size room) : workspace_(workspace), name_(name), room_(room) {}

  std::optional<std::vector<ClauseId>> run(std::span<const ClauseId> premises) {
    if (!std::ranges::all_of(premises, [&](ClauseId id) { return sort_premise(id); }) || targets_.empty() ||
        Interaction(workspace_, premises, name_).with(ModelChange::SeparateIndividuals)) {
      return std::nullopt;
    }
    const Relation asserted = edges_;
    if (is_symmetric_) edges_.merge(along(roles_.inverse(own_)));
    for (std::size_t before = 0; is_transitive_ && before != edges_.size() && fits(edges_);) {
      before = edges_.size();
      edges_.merge(along(roles_.chain(std::array{own_, own_})));
    }
    sides_ = workspace_.derivation.share(assertions_);
    for (const auto& [subject, object] : edges_) {
      if (!asserted.contains({subject, object})) conclude(subject, terms_.some(own_, object), targets_.front());
    }
    if (!fits(edges_) || !std::ranges::all_of(targets_, [&](ClauseId id) { return apply_to(id); })) return std::nullopt;
    return result_;
  }

 private:
  [[nodiscard]] bool fits(const Relation& relation) const { return std::ssize(relation) <= room_; }
  [[nodiscard]] bool is_own(Role role) const { return roles_.symbol(role) == name_; }

  [[nodiscard]] bool is_functionality(Concept body) const {
    return terms_.kind(body) == Kind::AllBut && is_own(terms_.role(body)) && terms_.filler(body) == Concept::Bottom;
  }

  /// False if the premise may give the role another edge.
  bool sort_premise(ClauseId id) {
    const Clause clause = workspace_.derivation.clause(id);
    workspace_.meter.spend(size(terms_, clause));
    const std::optional<HornClause> horn = as_horn(terms_, clause.body);
    const std::span<const Role> links = roles_.parts(clause.sub);
    if (horn && horn->is_asserted_edge(terms_)) {
      const Concept object = terms_.filler(horn->head);
      if (terms_.is_anonymous(horn->condition) || terms_.is_anonymous(object)) return false;
      edges_.insert(terms_.role(horn->head) == own_ ? std::pair(horn->condition, object)
                                                    : std::pair(object, horn->condition));
      assertions_.push_back(id);
      result_.push_back(id);
    } else if (clause.form == ClauseForm::Inclusion && is_own(clause.super)) {
      const bool is_transitivity = workspace_.hierarchy->is_transitivity({clause.sub, clause.super});
      if (!is_transitivity && !is_own(clause.sub)) return false;
      (is_transitivity ? is_transitive_ : is_symmetric_) = true;
      targets_.push_back(id);
    } else if (occurs(terms_, clause, positively(name_))) {
      return false;
    } else {
      const bool is_own_chain = links.size() > 1 && std::ranges::all_of(links, [&](Role link) { return is_own(link); });
      const bool goes = is_own_chain || clause.form == ClauseForm::Disjoint || is_functionality(clause.body) ||
                        clause.body == negate(terms_.self(own_));
      (goes ? targets_ : result_).push_back(id);
    }
    return true;
  }

  /// The pairs of r, r⁻ or a chain of those. It is cut short once it is too large.
  Relation along(Role path) {
    Relation found;
    bool is_first = true;
    for (const Role link : roles_.parts(path)) {
      Relation step;
      for (const auto& [from, to] : edges_) step.insert(link == own_ ? std::pair(from, to) : std::pair(to, from));
      workspace_.meter.spend(5 * std::ssize(edges_));
      const Relation before = std::exchange(found, {});
      if (std::exchange(is_first, false)) found = step;
      for (const auto& [from, middle] : before) {
        for (auto next = step.lower_bound({middle, Concept::Top}); next != step.end() && next->first == middle;
             ++next) {
          workspace_.meter.spend(5);
          found.emplace(from, next->second);
        }
        if (!fits(found)) return found;
      }
    }
    return found;
  }

  void conclude(Concept subject, Concept claim, ClauseId parent) {
    const Clause clause{terms_.either(negate(subject), claim)};
    result_.push_back(workspace_.derivation.add(clause, Rule::AssertedRole, parent, sides_));
  }

  /// False if the edges break the clause, or if it has too many conclusions.
  bool apply_to(ClauseId id) {
    const Clause clause = workspace_.derivation.clause(id);
    result_.push_back(workspace_.derivation.add({}, Rule::AssertedRole, id, sides_));
    if (clause.form == ClauseForm::Inclusion && is_own(clause.super)) return true;
    if (!clause.is_about_roles()) return holds_of_the_edges(clause.body);
    const bool is_turned = clause.form == ClauseForm::Disjoint && !is_own(clause.sub);
    const Role other = is_turned ? clause.sub : clause.super;
    const Relation pairs = along(is_turned ? clause.super : clause.sub);
    if (!fits(pairs)) return false;
    if (is_own(other))
      return std::ranges::none_of(along(other), [&](const auto& pair) { return pairs.contains(pair); });
    for (const auto& [subject, object] : pairs) {
      const Concept edge = terms_.some(other, object);
      conclude(subject, clause.form == ClauseForm::Disjoint ? negate(edge) : edge, id);
    }
    return true;
  }

  /// For irreflexivity, or a ≤n that holds everywhere.
  bool holds_of_the_edges(Concept body) {
    std::map<Concept, std::uint32_t> counts;
    return std::ranges::none_of(along(terms_.role(body)), [&](const auto& pair) {
      return terms_.kind(body) == Kind::NotSelf ? pair.first == pair.second
                                                : ++counts[pair.first] >= terms_.count(body);
    });
  }

  Workspace& workspace_;
  Terms& terms_ = workspace_.terms;
  Roles& roles_ = terms_.roles;
  Symbol name_;
  Size room_;
  Role own_ = roles_.name(name_);
  Relation edges_;
  bool is_symmetric_ = false;
  bool is_transitive_ = false;
  std::vector<ClauseId> assertions_;
  std::span<const ClauseId> sides_;
  std::vector<ClauseId> targets_;  ///< The premises that go.
  std::vector<ClauseId> result_;
};

}  // namespace

std::optional<std::vector<ClauseId>> work_out_asserted_role(Workspace& workspace, std::span<const ClauseId> premises,
                                                            Symbol name, Size room) {
  return AssertedRole(workspace, name, room).run(premises);
}

}  // namespace elide
