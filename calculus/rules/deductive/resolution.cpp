/// The saturation loop: a given-clause algorithm that takes the shortest clause first.
///
/// Each clause that has been taken has been resolved with each lemma, in every way that uses taken clauses only. Both
/// take() and add_lemma() keep that so. The loop ends, since all clauses are sets of finitely many literals and none
/// is offered twice. The clauses that then hold neither the name nor a negated definer are the conclusions.
#include "calculus/rules/deductive/resolution.hpp"

#include <algorithm>

#include "calculus/rules/deductive/resolution_rules.hpp"

namespace elide {

Literals united(const Literals& one, const Literals& other) {
  Literals both;
  both.reserve(one.size() + other.size());
  std::ranges::set_union(one, other, std::back_inserter(both));
  return both;
}

Deduction ResolutionRules::run() {
  result_.rule = is_role_ ? Rule::RoleCombination : form_.was_reduced ? Rule::Combination : Rule::Resolution;
  if (limits_.copies == Copies::Needed) result_.rule = Rule::ElResolution;
  if (!workspace_.rules.allows(result_.rule) && !limits_.depth) give_up(Reason::None);
  if (is_role_) {
    resolve_on_role();
  } else {
    resolve_on_class();
  }
  for (const Concept name : form_.switches) add_lemma({.literals = {name, negate(name)}});
  resolve_counts();
  for (FlatClause& clause : form_.clauses) offer(std::move(clause));
  const std::size_t given = clauses_.size();
  while (!waiting_.empty()) {
    const std::size_t next = waiting_.top().second;
    waiting_.pop();
    take(next);
  }
  write_conclusions();
  if (workspace_.keeps_working) result_.working = working(given);
  std::ranges::copy(roles_.bridges, std::back_inserter(result_.conclusions));
  return std::move(result_);
}

/// Puts a new clause in the queue, unless it is void or has been seen.
void ResolutionRules::offer(FlatClause clause) {
  if (is_void(clause.literals) || !seen_.insert(clause.literals).second) return;
  Size size = 0;
  for (const Concept literal : clause.literals) size += terms_.size(literal);
  spend(size);
  const ClauseId first = clause.premises.front();
  sort_unique(clause.premises);
  std::iter_swap(clause.premises.begin(), std::ranges::find(clause.premises, first));
  waiting_.emplace(clause.literals.size(), clauses_.size());
  clauses_.push_back(std::move(clause));
}

/// The given clause. It is resolved on its greatest pivot, or if it has none, on each restriction with a definer.
void ResolutionRules::take(std::size_t at) {
  const Literals& literals = clauses_[at].literals;
  if (is_subsumed(literals)) return;
  const auto pivot =
      std::find_if(literals.rbegin(), literals.rend(), [&](Concept literal) { return form_.pivots.contains(literal); });
  const bool has_pivot = pivot != literals.rend();
  if (!has_pivot && !keep(at)) return;
  const Literals resolved =
      has_pivot ? Literals{*pivot} : filtered(literals, [&](Concept literal) { return is_box(literal); });
  if (!literals.empty()) {
    watched_by_[*std::ranges::min_element(literals, {}, [&](Concept literal) { return watched_by_[literal].size(); })]
        .push_back(at);
  }
  for (const Concept literal : resolved) clauses_with_[literal].push_back(at);
  for (const Concept literal : resolved) {
    for (const std::size_t lemma : lemmas_with_[literal]) {
      resolve(lemmas_[lemma], 0, literal, {without(at, literal), clauses_[at].premises});
    }
  }
}

/// Files a clause without the name, and draws the lemmas that it gives. False if it is of no more use.
bool ResolutionRules::keep(std::size_t at) {
  const Literals definers = definers_of(clauses_[at].literals);
  const Literals rest = without_definers(clauses_[at].literals);
  const auto is_entailed = [&] {
    return workspace_.rules.allows(Rule::Subsumption) && workspace_.entails({terms_.disjunction(rest)});
  };
  if (definers.size() > 1 && is_entailed()) return false;
  if (std::optional<Obstacle> doubt = doubt_about(definers)) throw Abandon(std::move(*doubt));
  const auto subject = std::ranges::find(rest, Kind::NotNominal, [&](Concept literal) { return terms_.kind(literal); });
  if (!definers.empty() && subject != rest.end() && (!workspace_.language.nominals || terms_.is_anonymous(*subject))) {
    resolve_over_asserted_edges(definers, rest, negate(*subject));
    return false;
  }
  if (definers.size() > 1 && meet_at_an_individual(definers)) give_up(Reason::AssertedEdges);
  const bool is_first = !kept_.contains(definers);
  kept_[definers].push_back(at);
  if (definers.size() < 2) return true;
  if (rest.empty()) {
    impossible_.push_back(definers);
    combine_under_role(definers, Concept::Bottom);
  } else if (is_first) {
    combine_with_others(definers);
  }
  return true;
}

/// Files the lemma, and resolves it with the clauses that have been taken so far.
void ResolutionRules::add_lemma(Lemma lemma) {
  spend(std::ssize(lemma.literals));
  for (const Concept literal : lemma.literals) lemmas_with_[literal].push_back(lemmas_.size());
  lemmas_.push_back(std::move(lemma));
  resolve(lemmas_.back(), 0, none<Concept>, {});
}

/// Resolves the lemma's literals from `from` on with the clauses so far, in every way. `given` has been resolved.
void ResolutionRules::resolve(const Lemma& lemma, std::size_t from, Concept given, const FlatClause& so_far) {
  if (from == lemma.literals.size()) {
    return offer({lemma.conclusion == Concept::Bottom ? so_far.literals : united(so_far.literals, {lemma.conclusion}),
                  so_far.premises});
  }
  const Concept literal = lemma.literals[from];
  if (literal == given) return resolve(lemma, from + 1, given, so_far);
  for (const std::size_t other : clauses_with_[literal]) {
    FlatClause longer{united(so_far.literals, without(other, literal)), so_far.premises};
    std::ranges::copy(clauses_[other].premises, std::back_inserter(longer.premises));
    workspace_.meter.spend(25);
    if (!is_void(longer.literals)) resolve(lemma, from + 1, given, longer);
  }
}

Literals ResolutionRules::without(std::size_t clause, Concept literal) const {
  Literals rest = clauses_[clause].literals;
  std::erase(rest, literal);
  return rest;
}

/// Is it a tautology, or about a kind of successor that no model needs?
bool ResolutionRules::is_void(const Literals& literals) {
  if (std::ranges::adjacent_find(literals, [](Concept one, Concept next) { return next == negate(one); }) !=
      literals.end()) {
    return true;
  }
  const Literals definers = definers_of(literals);
  if (has_opposite_counts(definers)) return true;
  return definers.size() > 1 && shared_roles(definers).empty() && !doubt_about(definers) &&
         !meet_at_an_individual(definers);
}

bool ResolutionRules::is_subsumed(const Literals& literals) {
  const auto subsumes = [&](std::size_t other) { return std::ranges::includes(literals, clauses_[other].literals); };
  return std::ranges::any_of(literals, [&](Concept literal) {
    workspace_.meter.spend(std::ssize(watched_by_[literal]));
    return std::ranges::any_of(watched_by_[literal], subsumes);
  });
}

/// Counts a clause or lemma of this size, and abandons the step once all of them are far beyond its room.
void ResolutionRules::spend(Size size) {
  spent_ += size;
  workspace_.meter.spend(40 + 4 * size);
  if (spent_ > 8 * limits_.room) throw Abandon(Obstacle::overflow({4 * limits_.room}));
}

void ResolutionRules::write_conclusions() {
  for (const auto& entry : form_.boxes) define(entry.first, {entry.first});
  for (const auto& [definer, members] : combined_) define(definer, members);
  for (const std::size_t clause : kept_[{}]) {
    result_.conclusions.push_back({{terms_.disjunction(clauses_[clause].literals)}, clauses_[clause].premises});
  }
}

Deduction forget_by_resolution(const DeductiveStep& step, const RoleContext& roles) {
  return ResolutionRules(step, roles).run();
}

}  // namespace elide
