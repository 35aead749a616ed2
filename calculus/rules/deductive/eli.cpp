#include "calculus/rules/deductive/eli.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "calculus/rules/deductive/eli_trees.hpp"
#include "calculus/rules/semantic/surfacing.hpp"

namespace elide {
namespace {

/// One way for a condition to hold, without the name.
struct Variant {
  Concept term;
  std::vector<ClauseId> premises;
};
using Variants = std::vector<Variant>;

/// C ⊑ ∃r.F with the name in ∃r.F, and with facts about the parent in C.
struct Seed {
  ClauseId premise;
  Concept condition;
  Concept existential;
  Concept facts;
};

class EliRules {
 public:
  EliRules(Workspace& workspace, std::span<const ClauseId> premises, Symbol name, DeductionLimits limits)
      : workspace_(workspace),
        terms_(workspace.terms),
        name_(name),
        is_role_(workspace.symbols.is_role(name)),
        limits_(limits),
        trees_(workspace, premises, name, limits, result_) {}

  Deduction run() {
    if (!is_role_) check_size();
    for (const EliTrees::Premise& premise : trees_.premises()) {
      for_each_subterm(terms_, premise.condition, [&](Concept part) {
        if (terms_.kind(part) == Kind::Some && trees_.has_name(part) && !has(parts_, part)) parts_.push_back(part);
      });
    }
    for (const EliTrees::Premise& premise : trees_.premises()) {
      for (const Concept head : premise.heads) {
        if (terms_.kind(head) == Kind::Some && trees_.has_name(head)) plant(premise, head);
      }
    }
    for (const EliTrees::Premise& premise : trees_.premises()) {
      std::vector<Concept> heads = premise.heads;
      std::erase_if(heads, [&](Concept head) { return trees_.has_name(head); });
      if (!heads.empty()) conclude(premise.id, variants(premise.condition), terms_.conjunction(heads));
    }
    for (const Seed& seed : seeds_) {
      const Variants conditions = variants(seed.condition);
      if (!conditions.empty()) conclude(seed.premise, conditions, head_of(seed.existential, seed.facts));
    }
    std::ranges::copy(trees_.roles().bridges, std::back_inserter(result_.conclusions));
    result_.rule = is_role_ ? (seeds_.empty() ? Rule::RoleAckermann : Rule::EliRole)
                            : (seeds_.empty() ? Rule::Ackermann : Rule::EliClass);
    return std::move(result_);
  }

 private:
  /// Each condition with the name is written once for each lower bound of the name, if not more often.
  void check_size() {
    Size bounds = 0;
    Size conditions = 0;
    for (const EliTrees::Premise& premise : trees_.premises()) {
      const bool is_bound = premise.heads == std::vector{terms_.name(name_)};
      if (!trees_.has_name(premise.condition)) {
        bounds += is_bound ? 1 : 0;
      } else if (!is_bound) {
        conditions += terms_.size(premise.condition);
      }
    }
    if (bounds * conditions > 4 * limits_.room) throw Abandon(Obstacle::too_large({bounds * conditions}));
  }

  /// What the facts about a parent change: the tree, and which parts of conditions the parent satisfies through it.
  std::vector<Concept> outcome(Concept existential, Concept facts) {
    std::vector<Concept> seen{head_of(existential, facts)};
    for (const Concept part : parts_) {
      for (const PathPrefix& prefix : leads_into(existential, part)) {
        seen.push_back(satisfies(prefix, existential, facts, part) ? part : Concept::Top);
      }
    }
    return seen;
  }

  void plant(const EliTrees::Premise& premise, Concept existential) {
    seeds_.push_back({premise.id, premise.condition, existential, Concept::Top});
    std::vector<Concept> facts = trees_.parent_facts(terms_.role(existential));
    const Concept all_facts = terms_.conjunction(facts);
    // A tree that has no choice to make under all of the facts has none under some, unless the facts clash.
    trees_.require_least_model(existential, all_facts);
    if (facts.empty()) return;
    const bool facts_clash = is_unsatisfiable(terms_.both(existential, all_facts));
    if (facts_clash) trees_.require_least_model(existential, Concept::Top);
    if (is_same(outcome(existential, all_facts), outcome(existential, Concept::Top))) return;
    if (facts.size() > workspace_.tuning.eli_telling_facts) {
      return trees_.give_up(
          Obstacle::overflow({terms_.size(existential), static_cast<unsigned>(facts.size())}, Reason::TooManyCases));
    }

    std::vector<std::vector<Concept>> outcomes;
    for (unsigned subset = 0; subset < 1U << facts.size(); ++subset) {
      std::vector<Concept> chosen;
      for (std::size_t at = 0; at < facts.size(); ++at) {
        if (((subset >> at) & 1U) != 0) chosen.push_back(facts[at]);
      }
      const Concept together = terms_.conjunction(chosen);
      if (facts_clash) trees_.require_least_model(existential, together);
      outcomes.push_back(outcome(existential, together));
      bool all_matter = subset != 0;
      for (unsigned bit = 1; bit <= subset; bit <<= 1U) {
        all_matter = all_matter && ((subset & bit) == 0 || !is_same(outcomes[subset ^ bit], outcomes[subset]));
      }
      if (all_matter) seeds_.push_back({premise.id, terms_.both(premise.condition, together), existential, together});
    }
  }

  /// Are the terms equal when their definers are unfolded without end?
  bool is_same(std::span<const Concept> one, std::span<const Concept> other) {
    std::set<std::pair<Concept, Concept>> assumed;
    return std::ranges::equal(one, other, [&](Concept left, Concept right) {
      return simulates(left, right, assumed) && simulates(right, left, assumed);
    });
  }

  bool simulates(Concept stronger, Concept weaker, std::set<std::pair<Concept, Concept>>& assumed) {
    if (stronger == weaker || !assumed.emplace(stronger, weaker).second) return true;
    const auto parts_of = [&](Concept term) {
      return terms_.conjuncts(result_.definitions.contains(term) ? result_.definitions[term].bound : term);
    };
    const std::vector<Concept> given = parts_of(stronger);
    const std::set<std::pair<Concept, Concept>> before = assumed;
    workspace_.meter.spend(std::ssize(before));
    const bool holds = std::ranges::all_of(parts_of(weaker), [&](Concept wanted) {
      return std::ranges::any_of(given, [&](Concept part) {
        return part == wanted || (terms_.kind(part) == Kind::Some && terms_.role(part) == terms_.role(wanted) &&
                                  simulates(terms_.filler(part), terms_.filler(wanted), assumed));
      });
    });
    if (!holds) (assumed = before).erase({stronger, weaker});
    return holds;
  }

  bool is_unsatisfiable(Concept term) {
    return workspace_.features().can_clash() && trees_.implies(term, Concept::Bottom);
  }

  Concept head_of(Concept existential, Concept facts) {
    const Concept parent = terms_.both(existential, facts);
    return is_unsatisfiable(parent) ? Concept::Bottom : trees_.image(existential, parent);
  }

  /// The beginnings of the paths of `part` that could go on into the tree.
  std::span<const PathPrefix> leads_into(Concept existential, Concept part) {
    if (!workspace_.hierarchy->takes_part(terms_.role(existential), terms_.role(part))) return {};
    return trees_.prefixes(terms_.role(part));
  }

  bool satisfies(const PathPrefix& prefix, Concept existential, Concept facts, Concept part) {
    if (std::ranges::any_of(prefix.links, [&](Role link) { return terms_.roles.mentions(link, name_); })) return false;
    const bool is_below = workspace_.hierarchy->includes(terms_.role(part), terms_.role(existential));
    if (is_below && prefix.links.empty() &&
        std::ranges::includes(terms_.conjuncts(terms_.filler(existential)), terms_.conjuncts(terms_.filler(part)))) {
      return true;
    }
    return trees_.implies(terms_.some_along(prefix.links, terms_.both(existential, facts)), part);
  }

  void add(Variants& list, Concept term, std::vector<ClauseId> premises, std::span<const ClauseId> more = {}) {
    spent_ += terms_.size(term);
    workspace_.meter.spend(10 + terms_.size(term));
    if (spent_ > 4 * limits_.room) throw Abandon(Obstacle::overflow({4 * limits_.room}));
    premises.insert(premises.end(), more.begin(), more.end());
    if (term != Concept::Bottom) list.push_back({term, std::move(premises)});
  }

  void add_edges(Variants& list, std::span<const Role> links, const Variants& fillers,
                 std::span<const ClauseId> more = {}) {
    for (const Variant& filler : fillers) {
      // An element at the end of an edge has that edge as its way back.
      std::vector<Concept> parts = terms_.conjuncts(filler.term);
      std::erase_if(parts, [&](Concept part) {
        return !links.empty() && terms_.kind(part) == Kind::Some && terms_.filler(part) == Concept::Top &&
               workspace_.hierarchy->is_simple(links.back()) &&
               workspace_.hierarchy->includes(terms_.role(part), terms_.roles.inverse(links.back()));
      });
      add(list, terms_.some_along(links, terms_.conjunction(parts)), filler.premises, more);
    }
  }

  Variants variants(Concept term, unsigned edges = 0) {
    if (!trees_.has_name(term)) return {{term, {}}};
    if (const auto known = memo_.find(term); known != memo_.end()) return known->second;
    // Coming back to a term at the same element adds nothing. Further down it is a cycle.
    const auto earlier = std::ranges::count(path_, term, &std::pair<Concept, unsigned>::first);
    if (const bool is_here = has(path_, std::pair(term, edges)); is_here || earlier > limits_.depth.value_or(0)) {
      if (!is_here) trees_.give_up_on_a_cycle();
      result_.is_cut_at_depth = result_.is_cut_at_depth || !is_here;
      ++returns_;
      return {};
    }
    const std::int64_t work = std::ssize(path_) + std::ssize(seeds_) + std::ssize(trees_.premises());
    workspace_.meter.spend(1 + work / 8);
    const std::size_t returns = returns_;
    path_.emplace_back(term, edges);
    Variants found = terms_.kind(term) == Kind::Some  ? of_existential(term, edges)
                     : terms_.kind(term) == Kind::And ? of_conjunction(term, edges)
                                                      : of_alternatives(term, edges);
    path_.pop_back();
    std::ranges::stable_sort(found, {}, &Variant::term);
    found.erase(std::unique(found.begin(), found.end(),
                            [](const Variant& one, const Variant& other) { return one.term == other.term; }),
                found.end());
    if (returns == returns_ || path_.empty()) {
      memo_[term] = found;
    } else {
      cycle_budget_.spend(work);
      if (cycle_budget_.is_spent()) throw Abandon({.cause = Cause::TooCostly, .reason = Reason::TooManyPaths});
    }
    return found;
  }

  /// Of a union, or of the name.
  Variants of_alternatives(Concept term, unsigned edges) {
    Variants found;
    for (const Concept operand : terms_.operands(term)) {
      std::ranges::copy(variants(operand, edges), std::back_inserter(found));
    }
    for (const EliTrees::Premise& premise : trees_.premises()) {
      if (has(premise.heads, term)) add_edges(found, {}, variants(premise.condition, edges), {&premise.id, 1});
    }
    return found;
  }

  Variants of_conjunction(Concept term, unsigned edges) {
    Variants found{{Concept::Top, {}}};
    std::vector<Concept> operands = terms_.conjuncts(term);
    const auto named = std::stable_partition(operands.begin(), operands.end(),
                                             [&](Concept operand) { return !trees_.has_name(operand); });
    found.front().term = terms_.conjunction({operands.begin(), named});
    for (auto operand = named; operand != operands.end() && !found.empty(); ++operand) {
      const Variants next = variants(*operand, edges);
      for (const Variant& first : std::exchange(found, {})) {
        for (const Variant& second : next) {
          add(found, terms_.both(first.term, second.term), first.premises, second.premises);
        }
      }
    }
    return found;
  }

  Variants of_existential(Concept term, unsigned edges) {
    Variants found;
    const Role role = terms_.role(term);
    const RoleContext& context = trees_.roles();
    for (const Role seen_as :
         terms_.roles.mentions(role, name_) ? context.oriented(terms_.roles, role, context.below) : std::vector{role}) {
      add_edges(found, terms_.roles.parts(seen_as), variants(terms_.filler(term), edges + 1));
    }
    for (const Seed& seed : seeds_) {
      for (const PathPrefix& prefix : leads_into(seed.existential, term)) {
        if (!satisfies(prefix, seed.existential, seed.facts, term)) continue;
        const Variants conditions = variants(seed.condition, edges + (prefix.links.empty() ? 0 : 1));
        if (prefix.is_endless && !conditions.empty()) trees_.give_up(Reason::EndlessPaths);
        add_edges(found, prefix.links, conditions, {&seed.premise, 1});
      }
    }
    return found;
  }

  void conclude(ClauseId premise, const Variants& conditions, Concept head) {
    if (head == Concept::Top) return;
    for (const Variant& condition : conditions) {
      workspace_.meter.spend(10);
      written_ += terms_.size(condition.term) + terms_.size(head);
      if (written_ > 4 * limits_.room) throw Abandon(Obstacle::overflow({written_}));
      std::vector<ClauseId> premises{premise};
      premises.insert(premises.end(), condition.premises.begin(), condition.premises.end());
      const Concept body = HornClause{condition.term, head}.body(terms_);
      result_.conclusions.push_back(
          {{workspace_.language.inverses ? body : without_inverses_at_top(terms_, body)}, std::move(premises)});
    }
  }

  Workspace& workspace_;
  Terms& terms_;
  Symbol name_;
  bool is_role_;
  DeductionLimits limits_;
  Deduction result_{Rule::EliClass};
  EliTrees trees_;
  std::vector<Concept> parts_;  ///< The existentials in conditions that hold the name.
  std::vector<Seed> seeds_;
  std::unordered_map<Concept, Variants> memo_;
  std::vector<std::pair<Concept, unsigned>> path_;  ///< The terms being worked on, and how many edges down each is.
  std::size_t returns_ = 0;
  Budget cycle_budget_{workspace_.tuning.eli_cycle_work};
  Size spent_ = 0;    ///< On variants,
  Size written_ = 0;  ///< and on conclusions.
};

}  // namespace

Deduction forget_in_eli(Workspace& workspace, std::span<const ClauseId> premises, Symbol name, DeductionLimits limits) {
  return EliRules(workspace, premises, name, limits).run();
}

}  // namespace elide
