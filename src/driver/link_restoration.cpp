#include "src/driver/link_restoration.hpp"

#include <algorithm>
#include <set>

#include "calculus/simplify/subsumption.hpp"
#include "src/entailment/axiom_reasoner.hpp"
#include "src/entailment/readout.hpp"

namespace elide {
namespace {

class LinkRestoration {
 public:
  LinkRestoration(Workspace& workspace, Expressions& expressions, std::span<const Expr> input,
                  std::span<const Symbol> forgotten)
      : workspace_(workspace),
        terms_(workspace.terms),
        expressions_(expressions),
        budget_(workspace.tuning.link_work + workspace.tuning.link_work_per_axiom * std::ssize(input)),
        input_(expressions, input, workspace.meter, workspace.tuning, budget_) {
    const IdSet<Symbol> gone(forgotten);
    for (const Symbol name : symbols_in(expressions, input)) {
      if (gone.contains(name) || !expressions.symbols.is_forgettable(name)) continue;
      (expressions.symbols.is_role(name) ? roles_ : classes_).push_back(name);
    }
    is_kept_ = IdSet<Symbol>(classes_);
  }

  bool run() {
    above_.grow(Symbols::nothing);
    for (const Symbol name : classes_) above_.grow(name) = superclasses(name);
    restore_hierarchy();
    if (!roles_.empty()) restore_links();
    return is_complete_;
  }

 private:
  Concept term(Symbol name) {
    return name == Symbols::thing ? Concept::Top : name == Symbols::nothing ? Concept::Bottom : terms_.name(name);
  }

  [[nodiscard]] bool is_above(Symbol super, Symbol sub) const { return std::ranges::binary_search(above_[sub], super); }

  /// Of two equivalent classes, the older one counts as the higher.
  [[nodiscard]] bool is_higher(Symbol super, Symbol sub) const {
    return is_above(super, sub) && (super < sub || !is_above(sub, super));
  }

  /// Runs some reasoning, which says whether it has got an answer. Once the outcome is incomplete anyway, what it takes
  /// beyond `share` is charged to `in_doubt`.
  template <class Question>
  void ask(Budget& in_doubt, std::int64_t share, Question question) {
    const std::int64_t start = workspace_.meter.work();
    if (in_doubt.is_spent() || !question()) is_complete_ = false;
    if (!is_complete_) in_doubt.spend(std::max<std::int64_t>(0, workspace_.meter.work() - start - share));
  }

  bool input_entails(Symbol sub, Expr super) {
    Answer found = Answer::Unknown;
    ask(questions_in_doubt_, 0, [&] {
      found = input_.entails(expressions_.make(Construct::SubClassOf, {expressions_.entity(sub), super}));
      return found != Answer::Unknown;
    });
    return found == Answer::Yes;
  }

  bool input_entails(Symbol sub, Link link) {
    return input_entails(sub, expressions_.make(Construct::ObjectSomeValuesFrom,
                                                {expressions_.entity(link.role), expressions_.entity(link.filler)}));
  }

  /// A list that may be incomplete is no loss if each claim beyond it can be asked about.
  bool can_ask_all(std::size_t claims) {
    pairs_in_doubt_ += claims;
    is_complete_ = is_complete_ && pairs_in_doubt_ <= workspace_.tuning.link_questions;
    return pairs_in_doubt_ <= workspace_.tuning.link_questions;
  }

  std::vector<Symbol> superclasses(Symbol name) {
    Superclasses found{.names = {}, .is_complete = false};
    ask(lists_in_doubt_, workspace_.tuning.link_share, [&] {
      found = input_.superclasses(name);
      return found.is_complete || !found.names.empty();
    });
    if (!found.is_complete && can_ask_all(classes_.size())) {
      found.is_unsatisfiable = input_entails(name, expressions_.entity(Symbols::nothing));
      for (const Symbol other : classes_) {
        if (!has(found.names, other) && input_entails(name, expressions_.entity(other))) found.names.push_back(other);
      }
    }
    if (found.is_unsatisfiable) return {Symbols::nothing};
    found.names.push_back(Symbols::thing);
    std::erase_if(found.names, [&](Symbol super) { return super == name || !is_kept_.contains(super); });
    sort_unique(found.names);
    return std::move(found.names);
  }

  [[nodiscard]] std::vector<Clause> current_clauses() const {
    return mapped(workspace_.clauses.all(), [&](ClauseId id) { return workspace_.derivation.clause(id); });
  }

  void propose(Symbol sub, Concept super) {
    proposed_.push_back(workspace_.derivation.add({terms_.either(negate(term(sub)), super)}, Rule::LinkRestoration));
  }

  /// The simplifier drops those that it can see to follow from the others.
  void add_proposed() {
    if (proposed_.empty()) return;
    Transaction transaction(workspace_);
    conclude(workspace_, {.rule = Rule::LinkRestoration, .names = {}, .start = transaction.start()},
             std::exchange(proposed_, {}));
    transaction.commit();
  }

  void restore_hierarchy() {
    const std::unique_ptr<ClauseReasoner> result = workspace_.reasoner_for(current_clauses());
    for (const Symbol name : classes_) {
      for (const Symbol super : above_[name]) {
        const auto is_between = [&](Symbol other) { return is_higher(other, name) && is_higher(super, other); };
        workspace_.meter.spend(std::ssize(above_[name]));
        if (std::ranges::any_of(above_[name], is_between)) continue;
        const Clause stated{terms_.either(negate(term(name)), term(super))};
        if (workspace_.clauses.find(stated) != none<ClauseId> || stated.is_tautology()) continue;
        if (!shows(*result, term(name), term(super))) propose(name, term(super));
      }
    }
    add_proposed();
  }

  /// An axiom too many does no harm, so a reasoner that has run out of steps once is not asked again.
  bool shows(ClauseReasoner& result, Concept sub, Concept super) {
    const Answer found = result.derives(sub, super);
    if (found == Answer::Unknown) result.budget = 0;
    return found == Answer::Yes;
  }

  /// The links that the input entails, but for some that the result is known to.
  std::vector<Link> missing_links(Symbol name, Readout& result) {
    LinkCandidates found;
    ask(lists_in_doubt_, workspace_.tuning.link_share, [&] {
      found = input_.links(name, roles_);
      return found.is_complete || !found.links.empty();
    });
    if (!found.is_complete && can_ask_all(roles_.size() * classes_.size())) {
      for (const Symbol role : roles_) {
        for (const Symbol filler : classes_) found.links.push_back({.role = role, .filler = filler});
      }
      sort_unique(found.links);
    }
    std::erase_if(found.links, [&](Link link) { return !is_kept_.contains(link.filler); });
    if (found.links.empty()) return {};

    const std::int64_t start = workspace_.meter.work();
    const std::vector<Link> kept = result.certain_links(term(name), roles_, result_budget_);
    if (workspace_.meter.work() - start > result_budget_) result_budget_ = 0;
    std::erase_if(found.links, [&](Link link) { return std::ranges::binary_search(kept, link); });

    // The general ones come first, since no link follows to a class below one that no link follows to.
    std::ranges::stable_sort(found.links, {}, [&](Link link) { return above_[link.filler].size(); });
    std::set<Link> denied;
    std::vector<Link> missing;
    for (const Link link : found.links) {
      workspace_.meter.spend(1 + std::ssize(above_[link.filler]));
      const auto is_denied = [&](Symbol super) { return denied.contains({.role = link.role, .filler = super}); };
      if (std::ranges::binary_search(found.certain, link) ||
          (std::ranges::none_of(above_[link.filler], is_denied) && input_entails(name, link))) {
        missing.push_back(link);
      } else if (is_complete_) {
        denied.insert(link);
      }
    }
    std::ranges::sort(missing);
    return missing;
  }

  void restore_links() {
    const std::unique_ptr<ClauseReasoner> reasoner = workspace_.reasoner_for(current_clauses());
    Readout result(terms_, workspace_.symbols, *reasoner, workspace_.meter);
    IdVector<Symbol, std::vector<Link>> missing;
    for (const Symbol name : classes_) {
      missing.grow(name) = is_above(Symbols::nothing, name) ? std::vector<Link>{} : missing_links(name, result);
    }
    for (const Symbol name : classes_) {
      std::set<Link> implied;
      for (const Link link : missing[name]) {
        workspace_.meter.spend(1 + std::ssize(above_[link.filler]) + std::ssize(above_[name]));
        for (const Symbol super : above_[link.filler]) {
          if (is_higher(super, link.filler)) implied.insert({.role = link.role, .filler = super});
        }
        if (std::ranges::any_of(above_[name], [&](Symbol super) {
              return is_higher(super, name) && std::ranges::binary_search(missing[super], link);
            })) {
          implied.insert(link);
        }
      }
      for (const Link link : missing[name]) {
        if (!implied.contains(link)) propose(name, terms_.some(terms_.roles.name(link.role), term(link.filler)));
      }
    }
    add_proposed();
  }

  Workspace& workspace_;
  Terms& terms_;
  Expressions& expressions_;
  std::int64_t budget_;
  std::int64_t result_budget_ = budget_;
  AxiomReasoner input_;
  std::vector<Symbol> classes_{Symbols::thing};
  std::vector<Symbol> roles_;
  IdSet<Symbol> is_kept_;
  IdVector<Symbol, std::vector<Symbol>> above_;  ///< Of each kept class in the input, sorted; just ⊥ for an empty one.
  std::vector<ClauseId> proposed_;
  Budget lists_in_doubt_{budget_};
  Budget questions_in_doubt_{budget_};
  std::size_t pairs_in_doubt_ = 0;
  bool is_complete_ = true;
};

}  // namespace

bool restore_links(Workspace& workspace, Expressions& expressions, std::span<const Expr> input,
                   std::span<const Symbol> forgotten) {
  return LinkRestoration(workspace, expressions, input, forgotten).run();
}

}  // namespace elide
