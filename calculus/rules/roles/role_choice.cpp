#include "calculus/rules/roles/role_choice.hpp"

#include <algorithm>
#include <map>

#include "calculus/logic/substitution.hpp"

namespace elide {
namespace {

class RoleChoice {
 public:
  RoleChoice(Workspace& workspace, std::span<const ClauseId> premises, Symbol name, Concept at_most)
      : workspace_(workspace), premises_(premises), name_(name), at_most_(at_most) {}

  std::optional<std::vector<ClauseId>> run() {
    if (!std::ranges::all_of(premises_, [&](ClauseId id) { return sort_premise(id); })) return std::nullopt;
    if (bounds_.empty()) return std::nullopt;
    if (terms_.count(at_most_) > 2) return without_loose_bounds();
    if (workspace_.entails({terms_.all(role_, counted_)})) counted_ = Concept::Top;

    const std::span<const ClauseId> sides = workspace_.derivation.share(bounds_);
    Substitution substitute(terms_, name_, [&](Concept original, Concept filler) {
      if (!terms_.has_filler(original)) return original;
      const Concept same = terms_.like(original, terms_.role(original), filler);
      return is_negation(terms_.kind(original)) ? same
                                                : terms_.both(same, after_the_choice(terms_.count(original), filler));
    });
    std::vector<ClauseId> result;
    for (const ClauseId id : premises_) {
      const Clause clause = workspace_.derivation.clause(id);
      Clause changed = clause;
      if (has(bounds_, id)) {
        changed = replace_role(terms_, clause, name_, below_);
      } else if (!clause.is_about_roles()) {
        changed.body = substitute(clause.body);
      }
      workspace_.meter.spend(size(terms_, changed));
      result.push_back(changed == clause ? id : workspace_.derivation.add(changed, Rule::RoleChoice, id, sides));
    }
    return result;
  }

 private:
  std::optional<std::vector<ClauseId>> without_loose_bounds() {
    std::map<Concept, std::uint64_t> wanted;
    for (const ClauseId id : premises_) {
      for_each_subterm(terms_, workspace_.derivation.body(id), [&](Concept part) {
        if (!terms_.is_on_role(part, name_) || is_negation(terms_.kind(part))) return;
        std::uint64_t& count = wanted[terms_.filler(part)];
        count = std::max<std::uint64_t>(count, terms_.count(part));
      });
    }
    std::uint64_t total = 0;
    for (const auto& entry : wanted) total += entry.second;
    if (below_ != Role::Empty || total >= terms_.count(at_most_)) return std::nullopt;
    return mapped(premises_, [&](ClauseId id) {
      return has(bounds_, id) ? workspace_.derivation.add({}, Rule::RoleChoice, id) : id;
    });
  }

  /// False if the premise could ask for an edge that the choice takes away.
  bool sort_premise(ClauseId id) {
    const Clause clause = workspace_.derivation.clause(id);
    if (clause.is_about_roles()) {
      if (!occurs(terms_, clause, positively(name_))) return true;
      if (below_ != Role::Empty || terms_.roles.symbol(clause.sub) == none<Symbol>) return false;
      below_ = terms_.roles.oriented_like(clause.super, clause.sub);
      return terms_.roles.symbol(below_) != name_;
    }
    if (has(terms_.disjuncts(clause.body), at_most_)) {
      if (const Concept rest = terms_.without(clause.body, at_most_); !mentions(terms_, rest, name_)) {
        exempt_ = terms_.both(exempt_, rest);
        bounds_.push_back(id);
        return true;
      }
    }
    return !any_subterm(terms_, clause.body, [&](Concept part) {
      return terms_.is_on_role(part, name_) && !is_negation(terms_.kind(part)) &&
             (terms_.role(part) != role_ || !terms_.has_filler(part));
    });
  }

  /// Where so many successors are in the filler whichever one in G is kept.
  Concept after_the_choice(std::uint32_t count, Concept filler) {
    if (count == 1 && filler == counted_) return Concept::Top;
    const Concept uncounted = terms_.both(filler, negate(counted_));
    const Concept with_the_one =
        terms_.conjunction(std::array{terms_.at_least(count - 1, role_, uncounted),
                                      counted_ == Concept::Top ? Concept::Top : terms_.some(role_, counted_),
                                      terms_.all(role_, terms_.either(negate(counted_), filler))});
    return terms_.disjunction(std::array{exempt_, terms_.at_least(count, role_, uncounted), with_the_one});
  }

  Workspace& workspace_;
  Terms& terms_ = workspace_.terms;
  std::span<const ClauseId> premises_;
  Symbol name_;
  Concept at_most_;
  Role role_ = terms_.role(at_most_);                  ///< R.
  Concept counted_ = negate(terms_.filler(at_most_));  ///< G.
  Concept exempt_ = Concept::Top;                      ///< E, for all the bounds together.
  Role below_ = Role::Empty;                           ///< The role below r.
  std::vector<ClauseId> bounds_;
};

}  // namespace

std::optional<std::vector<ClauseId>> choose_successor(Workspace& workspace, std::span<const ClauseId> premises,
                                                      Symbol name) {
  const Terms& terms = workspace.terms;
  IdSet<Concept> tried;
  for (const ClauseId id : premises) {
    for (const Concept part : terms.disjuncts(workspace.derivation.body(id))) {
      if (terms.kind(part) != Kind::AllBut || !terms.is_on_role(part, name) ||
          mentions(terms, terms.filler(part), name) || !tried.insert(part)) {
        continue;
      }
      workspace.meter.spend(workspace.size_of(premises));
      if (auto result = RoleChoice(workspace, premises, name, part).run()) return result;
    }
  }
  return std::nullopt;
}

}  // namespace elide
