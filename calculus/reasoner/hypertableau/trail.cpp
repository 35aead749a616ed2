#include "calculus/reasoner/hypertableau/trail.hpp"

#include <algorithm>
#include <cassert>

namespace elide {

Trail::Implication Trail::store(std::vector<Fact>& facts, Span body, Span heads) {
  const Implication stored{.first = static_cast<std::uint32_t>(facts.size()),
                           .body_size = static_cast<std::uint32_t>(body.size()),
                           .head_size = static_cast<std::uint32_t>(heads.size())};
  facts.insert(facts.end(), body.begin(), body.end());
  facts.insert(facts.end(), heads.begin(), heads.end());
  return stored;
}

void Trail::derive(Fact fact, Span reasons) {
  if (is_true(fact)) return;
  Entry made{.fact = fact,
             .first_reason = static_cast<std::uint32_t>(facts_.size()),
             .reason_count = 0,
             .level = 0,
             .is_guessed = false};
  for (const Fact reason : reasons) {
    assert(is_true(reason));
    // What rests on nothing holds in every model, and need not be traced.
    if (entry(reason).level == 0) continue;
    made.level = std::max(made.level, entry(reason).level);
    made.is_guessed = made.is_guessed || entry(reason).is_guessed;
    facts_.push_back(reason);
    ++made.reason_count;
  }
  states_[fact].place = static_cast<std::uint32_t>(entries_.size());
  entries_.push_back(made);
  ++conclusions_;
}

void Trail::require(Span body, Span heads) {
  if (has_clash_ || std::ranges::any_of(heads, [&](Fact head) { return is_true(head); })) return;
  if (heads.size() == 1) return derive(heads.front(), body);
  ++conclusions_;
  if (heads.empty()) {
    has_clash_ = true;
    clash_.assign(body.begin(), body.end());
  } else {
    disjunctions_.push_back(store(facts_, body, heads));
  }
}

void Trail::watch(std::uint32_t rule, Fact fact) {
  rules_[rule].next_watcher = std::exchange(states_[fact].watcher, rule);
}

void Trail::keep(Span body, Span heads, Fact watched) {
  rules_.push_back(store(rule_facts_, body, heads));
  watch(static_cast<std::uint32_t>(rules_.size() - 1), watched);
}

void Trail::add_rule(Span body, Span heads) {
  const auto open = std::ranges::find_if_not(body, [&](Fact fact) { return is_true(fact); });
  keep(body, heads, open == body.end() ? body.front() : *open);
  if (open == body.end()) require(body, heads);
}

Fact Trail::next() {
  if (has_clash_ || next_entry_ == entries_.size()) return none<Fact>;
  const Fact fact = entries_[next_entry_++].fact;
  std::int64_t steps = 1;
  for (std::uint32_t rule = std::exchange(states_[fact].watcher, nowhere); rule != nowhere;) {
    const std::uint32_t following = rules_[rule].next_watcher;
    const Span body = body_of(rule_facts_, rules_[rule]);
    const auto open = std::ranges::find_if_not(body, [&](Fact member) { return is_true(member); });
    steps += 1 + (open - body.begin()) / 8;
    watch(rule, open == body.end() ? fact : *open);
    if (open == body.end()) require(body, heads_of(rule_facts_, rules_[rule]));
    rule = following;
  }
  meter_.spend(steps);
  return has_clash_ ? none<Fact> : fact;
}

/// A nogood of which only this fact is not true, or nothing.
Trail::Span Trail::refutation(Fact fact) const {
  std::int64_t steps = 0;
  Span found;
  for (std::uint32_t rule = states_[fact].watcher; rule != nowhere && found.empty(); rule = rules_[rule].next_watcher) {
    ++steps;
    const Span body = body_of(rule_facts_, rules_[rule]);
    const auto holds = [&](Fact member) { return member == fact || is_true(member); };
    if (rules_[rule].head_size == 0 && std::ranges::all_of(body, holds)) found = body;
  }
  meter_.spend(steps);
  return found;
}

std::uint32_t Trail::highest_level(Span facts) const {
  std::uint32_t highest = 0;
  for (const Fact fact : facts) {
    if (is_true(fact)) highest = std::max(highest, entry(fact).level);
  }
  return highest;
}

void Trail::decide(Fact fact, bool is_guess) {
  levels_.push_back({.entries = entries_.size(),
                     .facts = facts_.size(),
                     .disjunctions = disjunctions_.size(),
                     .next_recent = next_recent_,
                     .next_deferred = next_deferred_});
  derive(fact, {});
  entries_.back().level = level();
  entries_.back().is_guessed = is_guess;
}

/// Takes the first head that no nogood rules out. If it is the only one, it follows.
void Trail::meet(const Implication& disjunction) {
  const Span body = body_of(facts_, disjunction);
  Facts reasons(body.begin(), body.end());
  Fact chosen = none<Fact>;
  for (const Fact head : heads_of(facts_, disjunction)) {
    const Span nogood = refutation(head);
    if (nogood.empty() && chosen != none<Fact>) return decide(chosen, true);
    if (nogood.empty()) chosen = head;
    std::ranges::copy_if(nogood, std::back_inserter(reasons), [&](Fact member) { return member != head; });
  }
  std::ranges::sort(reasons);
  reasons.erase(std::unique(reasons.begin(), reasons.end()), reasons.end());
  chosen == none<Fact> ? clash(reasons) : derive(chosen, reasons);
}

bool Trail::choose(Queue queue) {
  std::size_t& next_open = queue == Queue::Recent ? next_recent_ : next_deferred_;
  for (; next_open < (queue == Queue::Recent ? disjunctions_.size() : deferred_); ++next_open) {
    const Implication disjunction = disjunctions_[next_open];
    meter_.spend(1 + disjunction.head_size / 4);
    if (std::ranges::none_of(heads_of(facts_, disjunction), [&](Fact head) { return is_true(head); })) {
      meet(disjunction);
      return true;
    }
  }
  return false;
}

void Trail::defer() {
  assert(levels_.empty());
  deferred_ = next_recent_ = disjunctions_.size();
}

bool Trail::assume(Fact fact) {
  const Span nogood = refutation(fact);
  if (nogood.empty()) {
    decide(fact, false);
    return true;
  }
  const std::uint32_t highest = highest_level(nogood);
  if (highest > 0) go_back(highest - 1);
  return highest > 0;
}

void Trail::retract(Fact assumption) {
  if (is_true(assumption)) go_back(entry(assumption).level - 1);
}

void Trail::go_back(std::uint32_t to_level) {
  const Level before = levels_[to_level];
  for (; entries_.size() > before.entries; entries_.pop_back()) states_[entries_.back().fact].place = nowhere;
  next_entry_ = entries_.size();
  facts_.resize(before.facts);
  disjunctions_.resize(before.disjunctions);
  next_recent_ = before.next_recent;
  next_deferred_ = before.next_deferred;
  levels_.resize(to_level);
  has_clash_ = false;
}

/// Each fact that came after the choice is replaced by its reasons, the latest first. Wherever a single one is left,
/// it makes a nogood with the earlier facts. Two of those are kept: the first, which is the most general, and that of
/// the choice itself, which keeps it from being made again.
bool Trail::learn() {
  const std::uint32_t highest = highest_level(clash_);
  if (highest == 0) return false;
  const std::size_t choice = levels_[highest - 1].entries;
  std::vector<Fact> nogood;
  std::size_t open = 0;
  const auto mark = [&](Span facts) {
    for (const Fact fact : facts) {
      if (entry(fact).level == 0 || std::exchange(states_[fact].is_marked, true)) continue;
      states_[fact].place < choice ? nogood.push_back(fact) : void(++open);
    }
  };
  mark(clash_);
  bool wants_general = open > 1;
  for (std::size_t at = entries_.size(); at-- > choice;) {
    const Entry& own = entries_[at];
    if (!std::exchange(states_[own.fact].is_marked, false)) continue;
    if (--open == 0 && (std::exchange(wants_general, false) || at == choice)) {
      nogood.push_back(own.fact);
      keep(nogood, {}, own.fact);
      nogood.pop_back();
    }
    mark(Span(facts_).subspan(own.first_reason, own.reason_count));
  }
  for (const Fact fact : nogood) states_[fact].is_marked = false;
  meter_.spend(std::ssize(nogood) + static_cast<std::int64_t>(entries_.size() - choice) / 4);
  go_back(highest - 1);
  return true;
}

}  // namespace elide
