#include "calculus/rules/deductive/confinement.hpp"

#include <algorithm>

namespace elide {
namespace {

class Confinement {
 public:
  Confinement(Workspace& workspace, std::span<const ClauseId> premises) : workspace_(workspace), premises_(premises) {}

  std::optional<std::vector<Role>> run(Symbol name) {
    std::vector<ClauseId> ids = workspace_.clauses.all();
    ids.insert(ids.end(), premises_.begin(), premises_.end());
    for (bool has_grown = true; std::exchange(has_grown, false);) {
      workspace_.meter.spend(std::ssize(ids));
      for (const ClauseId id : ids) {
        const Concept body = workspace_.derivation.body(id);
        if (!may_fail(body)) continue;
        const std::vector<Concept> disjuncts = terms_.disjuncts(body);
        const auto guard = std::ranges::find_if(
            disjuncts, [&](Concept part) { return terms_.kind(part) == Kind::NotName && terms_.symbol(part) != name; });
        if (guard == disjuncts.end()) return std::nullopt;
        confined_.insert(negate(*guard));
        has_grown = true;
      }
    }
    for (const ClauseId id : ids) {
      const Concept body = workspace_.derivation.body(id);
      // The existentials of a premise get copies as successors, also below an original.
      if (!look_below(body, /*is_of_originals=*/is_guarded(body) && !std::ranges::binary_search(premises_, id))) {
        return std::nullopt;
      }
    }
    return are_rules_safe() ? std::optional(roles_) : std::nullopt;
  }

 private:
  [[nodiscard]] bool is_confined(Concept term) const {
    return terms_.kind(term) == Kind::Nominal || confined_.contains(term);
  }

  /// Is the term a disjunction that holds of every copy?
  [[nodiscard]] bool is_guarded(Concept term) const {
    return terms_.kind(term) == Kind::Or &&
           std::ranges::any_of(terms_.operands(term), [&](Concept part) { return is_confined(negate(part)); });
  }

  /// May the term be false of a copy, for what the copy itself has left?
  [[nodiscard]] bool may_fail(Concept term) const {
    if (!terms_.is_junction(term)) return is_confined(term);
    return !is_guarded(term) &&
           std::ranges::any_of(terms_.operands(term), [&](Concept part) { return may_fail(part); });
  }

  /// False if a restriction asks all successors for what a copy may have left.
  bool look_below(Concept term, bool is_of_originals) {
    workspace_.meter.spend(1);
    if (terms_.has_filler(term) && is_negation(terms_.kind(term))) {
      if (may_fail(terms_.filler(term))) return false;
      is_of_originals = false;
    } else if (terms_.has_filler(term) && !is_of_originals && !terms_.is_has_value(term) &&
               may_fail(terms_.filler(term))) {
      add_new(roles_, std::array{terms_.role(term)});
    }
    return std::ranges::all_of(terms_.operands(term), [&](Concept part) { return look_below(part, is_of_originals); });
  }

  /// The classes in keys and SWRL rules are asked of individuals, which may get copies as successors.
  bool are_rules_safe() {
    for (const Feature feature : {Feature::Universal, Feature::AtMost}) {
      for (const auto& entry : workspace_.features().uses(feature)) {
        for (const FeatureIndex::Use& use : entry.second) {
          const bool is_in_a_rule = workspace_.is_in_force(use.clause) && !workspace_.clauses.contains(use.clause);
          if (is_in_a_rule && !look_below(use.term, /*is_of_originals=*/false)) return false;
        }
      }
    }
    return true;
  }

  Workspace& workspace_;
  Terms& terms_ = workspace_.terms;
  std::span<const ClauseId> premises_;
  IdSet<Concept> confined_;
  std::vector<Role> roles_;
};

}  // namespace

std::optional<std::vector<Role>> roles_to_originals(Workspace& workspace, std::span<const ClauseId> premises,
                                                    Symbol name) {
  return Confinement(workspace, premises).run(name);
}

}  // namespace elide
