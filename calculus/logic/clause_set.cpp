#include "calculus/logic/clause_set.hpp"

#include <cassert>
#include <utility>

#include "calculus/logic/condition_index.hpp"

namespace elide {

ClauseSet::ClauseSet(Terms& terms, const Derivation& derivation) : terms_(terms), derivation_(derivation) {}

ClauseSet::~ClauseSet() = default;

bool ClauseSet::add(ClauseId id) {
  assert(index(id) < derivation_.size());
  if (find(derivation_.clause(id)) != none<ClauseId>) return false;
  log_.push_back({.id = id, .added = true});
  apply(log_.back());
  return true;
}

void ClauseSet::remove(ClauseId id) {
  log_.push_back({.id = id, .added = false});
  apply(log_.back());
}

ClauseId ClauseSet::find(const Clause& clause) const {
  if (!clause.is_about_roles()) return by_body_.holds(clause.body) ? by_body_[clause.body].id : none<ClauseId>;
  const auto found = by_roles_.find({clause.form, clause.sub, clause.super});
  return found == by_roles_.end() ? none<ClauseId> : found->second.id;
}

void ClauseSet::apply(Change change) {
  assert(contains(change.id) != change.added);
  const Clause clause = derivation_.clause(change.id);
  const std::uint64_t hash = clause.hash();
  const Entry entry{change.id, ++epochs_.grow(change.id), clause.body};
  if (entry.epoch == 1) ever_held_.push_back(change.id);
  const Size step = change.added ? 1 : -1;
  ++clock_;
  if (!change.added) ++removals_;
  const Size growth = step * elide::size(terms_, clause);
  size_ += growth;
  fingerprint_ ^= hash;
  if (clause.is_about_roles()) ++role_version_;

  for_each_occurrence(terms_, clause, [&](Pivot pivot) {
    if (!is_tracked(pivot.name)) return;
    NameEntry& name = names_[pivot.name];
    (pivot.positive ? name.polarity.positive : name.polarity.negative) += step;
    if (std::exchange(name.visited_at, clock_) == clock_) return;
    name.size += growth;
    name.fingerprint ^= hash;
    if (change.added && name.list.size > 0 && entry.id < name.list.entries[name.list.size - 1].id)
      name.is_shuffled = true;
    note(name.list, entry, change.added);
    if (!std::exchange(name.changed, true)) changed_.push_back(pivot.name);
  });

  const Holder holder{change.added ? change.id : none<ClauseId>};
  if (clause.is_about_roles()) {
    by_roles_[{clause.form, clause.sub, clause.super}] = holder;
    note(role_clauses_, entry, change.added);
  } else {
    by_body_.grow(clause.body) = holder;
    index_triggers(entry, clause.body, change.added);
    if (conditions_ && change.added) conditions_->add(terms_, change.id, clause.body);
    if (conditions_ && !change.added) conditions_->remove(terms_, change.id, clause.body);
  }
}

const ConditionIndex& ClauseSet::conditions() {
  if (conditions_) return *conditions_;
  conditions_ = std::make_unique<ConditionIndex>();
  for (const ClauseId id : all()) {
    const Clause clause = derivation_.clause(id);
    if (!clause.is_about_roles()) conditions_->add(terms_, id, clause.body);
  }
  return *conditions_;
}

void ClauseSet::index_triggers(Entry entry, Concept body, bool added) {
  find_triggers(terms_, body, triggers_);
  const bool is_pair = terms_.kind(body) == Kind::Or && terms_.operands(body).size() == 2;
  for (const Trigger trigger : triggers_) {
    std::uint32_t& slot = trigger_slots_.grow(trigger.term);
    if (slot == 0) {
      slot = static_cast<std::uint32_t>(triggered_.size());
      triggered_.emplace_back();
    }
    entry.consequence = is_pair ? terms_.without(body, negate(trigger.term)) : body;
    note(triggered_[slot][index(trigger.tier)], entry, added);
  }
}

void ClauseSet::note(List& list, Entry entry, bool added) {
  if (!added) {
    list.has_removed = true;
    return;
  }
  if (list.spare == 0) {
    const std::uint32_t more = list.size + 2;
    Entry* const larger = arena_.allocate(list.size + more);
    std::copy_n(list.entries, list.size, larger);
    list.entries = larger;
    list.spare = more & INT32_MAX;
  }
  list.entries[list.size++] = entry;
  --list.spare;
}

void ClauseSet::clean(List& list) {
  const auto is_stale = [&](Entry entry) { return epochs_[entry.id] != entry.epoch; };
  const auto kept =
      static_cast<std::uint32_t>(std::remove_if(list.entries, list.entries + list.size, is_stale) - list.entries);
  list.spare = (list.spare + list.size - kept) & INT32_MAX;
  list.size = kept;
  list.has_removed = false;
}

void ClauseSet::settle() {
  current(role_clauses_);
  for (Tiers& tiers : triggered_) {
    for (List& list : tiers) current(list);
  }
}

std::vector<ClauseId> ClauseSet::all() const {
  std::vector<ClauseId> ids;
  for (std::uint32_t id = 0; id < epochs_.size(); ++id) {
    if (contains(ClauseId{id})) ids.push_back(ClauseId{id});
  }
  return ids;
}

std::span<const ClauseSet::Entry> ClauseSet::entries_with(Symbol name) {
  NameEntry& entry = names_[name];
  const std::span<const Entry> entries = current(entry.list);
  if (std::exchange(entry.is_shuffled, false))
    std::ranges::sort(std::span(entry.list.entries, entries.size()), {}, &Entry::id);
  return entries;
}

std::vector<ClauseId> ClauseSet::with(Symbol name) {
  return mapped(entries_with(name), [&](Entry entry) { return entry.id; });
}

std::vector<Symbol> ClauseSet::take_changed() {
  for (const Symbol name : changed_) names_[name].changed = false;
  return std::exchange(changed_, {});
}

void ClauseSet::check_invariants() {
#ifndef NDEBUG
  ClauseSet rebuilt(terms_, derivation_);
  rebuilt.tracked_ = tracked_;
  std::ptrdiff_t logged = 0;
  for (const Change change : log_) logged += change.added ? 1 : -1;
  for (const ClauseId id : all()) {
    const bool is_new = rebuilt.add(id);
    assert(is_new && find(derivation_.clause(id)) == id);
  }
  assert(logged == std::ssize(rebuilt.log_) && size_ == rebuilt.size_ && fingerprint_ == rebuilt.fingerprint_);
  assert(role_clauses().size() == rebuilt.role_clauses().size());
  std::vector<Symbol> ever_met;
  for (const ClauseId id : ever_held_) {
    for_each_occurrence(terms_, derivation_.clause(id), [&](Pivot pivot) { ever_met.push_back(pivot.name); });
  }
  sort_unique(ever_met);
  for (const Symbol name : ever_met) {
    if (!is_tracked(name)) continue;
    assert(with(name) == rebuilt.with(name) && size(name) == rebuilt.size(name));
    assert(polarity(name).positive == rebuilt.polarity(name).positive);
    assert(polarity(name).negative == rebuilt.polarity(name).negative);
    assert(fingerprint(name) == rebuilt.fingerprint(name));
  }
#endif
}

void ClauseSet::undo(Mark mark) {
  assert(index(mark) <= log_.size());
  while (log_.size() > index(mark)) {
    apply({log_.back().id, !log_.back().added});
    log_.pop_back();
  }
}

void ClauseSet::redo(std::span<const Change> changes) {
  for (const Change change : changes) {
    log_.push_back(change);
    apply(change);
  }
}

}  // namespace elide
