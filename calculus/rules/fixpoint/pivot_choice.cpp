#include "calculus/rules/fixpoint/pivot_choice.hpp"

#include <map>
#include <set>

#include "calculus/logic/expressions.hpp"
#include "calculus/rules/fixpoint/generalised_ackermann.hpp"

namespace elide {
namespace {

/// A bound can be nested three times as deeply as its clause.
constexpr unsigned deepest_fixpoint_premise = max_nesting / 4;

class PivotChooser {
 public:
  PivotChooser(Workspace& workspace, const PivotRequest& request)
      : workspace_(workspace), terms_(workspace.terms), request_(request) {}

  std::vector<Pivot> run() {
    std::vector<Symbol> names = request_.first;
    names.insert(names.end(), request_.others.begin(), request_.others.end());
    survey(names);
    take_greedily(request_.first);
    take_greedily(request_.others);
    for (bool has_improved = true; has_improved;) {
      has_improved = false;
      for (const Symbol name : names) has_improved = turn_if_cheaper(name) || has_improved;
    }
    std::vector<Pivot> pivots;
    for (const Symbol name : names) {
      if (is_taken(name)) pivots.push_back({name, chosen_.contains(terms_.name(name))});
    }
    return pivots;
  }

 private:
  /// The bounds outside the language, the inverse roles in all bounds, and their size.
  using Cost = std::array<Size, 3>;

  struct Option {
    bool is_possible = true;
    std::vector<Concept> clashes;
    Cost cost{};
  };

  void survey(const std::vector<Symbol>& names) {
    std::vector<ClauseId> premises;
    for (const Symbol name : names) {
      options_[terms_.name(name)].is_possible = true;
      options_[negate(terms_.name(name))].is_possible = request_.rules.allows(Rule::SignSwitching);
      for (const ClauseSet::Entry entry : workspace_.clauses.entries_with(name)) premises.push_back(entry.id);
    }
    sort_unique(premises);
    room_ = workspace_.size_of(premises) + request_.allowance;
    for (const ClauseId id : premises) {
      const Concept body = workspace_.derivation.body(id);
      scan(body, terms_.depth(body) <= deepest_fixpoint_premise);
    }
    for (auto& [literal, option] : options_) {
      sort_unique(option.clashes);
      option.is_possible = option.is_possible && !has(option.clashes, literal) && weigh(literal, option.cost);
    }
    for (auto& entry : options_) {
      std::erase_if(entry.second.clashes, [&](Concept other) { return !options_.at(other).is_possible; });
    }
  }

  /// Notes what the term rules out, and returns the candidates in it that can be fetched.
  std::vector<Concept> scan(Concept term, bool can_fetch) {
    workspace_.meter.spend(1);
    if (const auto option = options_.find(term); option != options_.end()) {
      option->second.is_possible = option->second.is_possible && can_fetch;
      return option->second.is_possible ? std::vector{term} : std::vector<Concept>{};
    }
    const Kind kind = terms_.kind(term);
    const bool can_pass = terms_.is_junction(term) || (kind == Kind::All && request_.rules.allows(Rule::Surfacing));
    std::vector<Concept> found;
    for (const Concept operand : terms_.operands(term)) {
      const std::vector<Concept> more = scan(operand, can_fetch && can_pass);
      if (kind == Kind::Or) note_clashes(more, found);
      found.insert(found.end(), more.begin(), more.end());
    }
    sort_unique(found);
    return found;
  }

  void note_clashes(std::span<const Concept> some, std::span<const Concept> others) {
    for (const Concept one : some) {
      workspace_.meter.spend(std::ssize(others));
      for (const Concept other : others) {
        options_.at(one).clashes.push_back(other);
        options_.at(other).clashes.push_back(one);
      }
    }
  }

  /// False if the bounds are too large, or are not OWL 2 DL.
  bool weigh(Concept literal, Cost& cost) {
    const Language& language = workspace_.language;
    const Symbol name = terms_.symbol(literal);
    const IdSet<Concept> pivots(std::span(&literal, 1));
    const auto is_anonymous = [&](Concept part) { return terms_.is_anonymous(part); };
    for (const ClauseId id : workspace_.clauses.with(name)) {
      for (const PivotBound& bound : bounds_in(workspace_, workspace_.derivation.body(id), pivots)) {
        cost[2] += terms_.size(bound.condition);
        workspace_.meter.spend(terms_.size(bound.condition));
        if (cost[2] > workspace_.clauses.size(name) + request_.allowance) return false;
        if (!language.anonymous_nominals && any_subterm(terms_, bound.condition, is_anonymous)) return false;
        Size inverses = 0;
        for_each_subterm(terms_, bound.condition, [&](Concept part) {
          if (terms_.has_role(part) && terms_.roles.kind(terms_.role(part)) == RoleKind::Inverse) ++inverses;
        });
        const bool leaves_el = std::ranges::any_of(terms_.disjuncts(bound.condition), [&](Concept part) {
          return !is_in_el(terms_, terms_.kind(literal) == Kind::Name ? part : negate(part));
        });
        if ((inverses > 0 && !language.inverses) || (leaves_el && !language.booleans)) ++cost[0];
        cost[1] += inverses;
      }
    }
    return true;
  }

  bool is_taken(Symbol name) {
    return chosen_.contains(terms_.name(name)) || chosen_.contains(negate(terms_.name(name)));
  }

  /// The literal, and the other pivots of the names that must be turned for it. Empty if that cannot be done.
  std::vector<Concept> changes_for(Concept literal) {
    std::vector<Concept> changes{literal};
    std::set<Concept> forced{literal};
    for (std::size_t next = 0; next < changes.size(); ++next) {
      const Option& option = options_.at(changes[next]);
      if (!option.is_possible) return {};
      workspace_.meter.spend(1 + std::ssize(option.clashes));
      for (const Concept other : option.clashes) {
        if (forced.contains(other)) return {};
        if (chosen_.contains(other) && forced.insert(negate(other)).second) changes.push_back(negate(other));
      }
    }
    return changes;
  }

  /// False if there are none, or their bounds have no room.
  bool apply(std::span<const Concept> changes) {
    Size growth = 0;
    for (const Concept literal : changes) {
      growth +=
          options_.at(literal).cost[2] - (chosen_.contains(negate(literal)) ? options_.at(negate(literal)).cost[2] : 0);
    }
    if (growth > room_) return false;
    room_ -= growth;
    for (const Concept literal : changes) {
      chosen_.erase(negate(literal));
      chosen_.insert(literal);
    }
    return !changes.empty();
  }

  bool take(Symbol name) {
    return apply(changes_for(negate(terms_.name(name)))) || apply(changes_for(terms_.name(name)));
  }

  /// How many of the open names the better pivot of this one would rule out or tie down.
  std::size_t clashes_of(Symbol name, const IdSet<Symbol>& open) {
    std::size_t fewest = SIZE_MAX;
    for (const Concept literal : {terms_.name(name), negate(terms_.name(name))}) {
      const Option& option = options_.at(literal);
      if (!option.is_possible) continue;
      workspace_.meter.spend(1 + std::ssize(option.clashes));
      const auto count = std::ranges::count_if(option.clashes, [&](Concept other) {
        return open.contains(terms_.symbol(other)) && !options_.at(negate(other)).is_possible;
      });
      fewest = std::min(fewest, static_cast<std::size_t>(count));
    }
    return fewest;
  }

  void take_greedily(const std::vector<Symbol>& names) {
    IdSet<Symbol> open(names);
    std::vector<std::pair<std::size_t, Symbol>> order =
        mapped(names, [&](Symbol name) { return std::pair(clashes_of(name, open), name); });
    std::ranges::sort(order);
    for (const auto& entry : order) take(entry.second);
  }

  bool turn_if_cheaper(Symbol name) {
    if (!is_taken(name)) return false;
    const Concept positive = terms_.name(name);
    const std::vector<Concept> changes = changes_for(chosen_.contains(positive) ? negate(positive) : positive);
    Cost balance{};
    for (const Concept literal : changes) {
      for (std::size_t at = 0; at < balance.size(); ++at) {
        balance[at] += options_.at(literal).cost[at] - options_.at(negate(literal)).cost[at];
      }
    }
    return balance < Cost{} && apply(changes);
  }

  Workspace& workspace_;
  Terms& terms_;
  const PivotRequest& request_;
  std::map<Concept, Option> options_;  ///< For both literals of each name.
  IdSet<Concept> chosen_;
  Size room_ = 0;  ///< For the bounds of further pivots.
};

}  // namespace

std::vector<Pivot> choose_pivots(Workspace& workspace, const PivotRequest& request) {
  return PivotChooser(workspace, request).run();
}

}  // namespace elide
