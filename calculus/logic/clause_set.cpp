#include "calculus/logic/clause_set.hpp"

#include <utility>

namespace elide {

bool ClauseSet::add(ClauseId id) {
  if (find(derivation_.clause(id)) != none<ClauseId>) return false;
  log_.push_back({id, true});
  apply(log_.back());
  return true;
}

void ClauseSet::remove(ClauseId id) {
  log_.push_back({id, false});
  apply(log_.back());
}

ClauseId ClauseSet::find(const Clause& clause) const {
  const ClauseId first =
      first_equal_.find(clause.hash(), [&](ClauseId id) { return derivation_.clause(id) == clause; });
  return first != none<ClauseId> && contains(latest_[first]) ? latest_[first] : none<ClauseId>;
}

void ClauseSet::apply(Change change) {
  const Clause clause = derivation_.clause(change.id);
  const std::uint64_t hash = clause.hash();
  const Entry entry{change.id, ++epochs_.grow(change.id)};
  const Size step = change.added ? 1 : -1;
  ++clock_;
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
    if (change.added) name.list.entries.push_back(entry);
    if (!std::exchange(name.changed, true)) changed_.push_back(pivot.name);
  });

  if (!change.added) {
    last_removal_ = clock_;
    return;
  }
  const ClauseId first = first_equal_.intern(
      hash, [&](ClauseId id) { return derivation_.clause(id) == clause; }, [&] { return change.id; });
  latest_.grow(first) = change.id;
  if (clause.is_about_roles()) {
    role_clauses_.entries.push_back(entry);
  } else {
    index_triggers(entry, clause.body);
  }
}

void ClauseSet::index_triggers(Entry entry, Concept body) {
  for (const Trigger trigger : triggers(terms_, body)) {
    std::uint32_t& slot = trigger_slots_.grow(trigger.term);
    if (slot == 0) {
      slot = static_cast<std::uint32_t>(triggered_.size());
      triggered_.emplace_back();
    }
    triggered_[slot][index(trigger.tier)].entries.push_back(entry);
  }
}

std::span<const ClauseSet::Entry> ClauseSet::current(List& list) {
  if (std::exchange(list.cleaned_at, last_removal_) != last_removal_) {
    std::erase_if(list.entries, [&](Entry entry) { return epochs_[entry.id] != entry.epoch; });
  }
  return list.entries;
}

std::span<const ClauseSet::Entry> ClauseSet::triggered_by(Concept term, Tier tier) {
  if (!trigger_slots_.holds(term) || trigger_slots_[term] == 0) return {};
  return current(triggered_[trigger_slots_[term]][index(tier)]);
}

std::vector<ClauseId> ClauseSet::all() const {
  std::vector<ClauseId> ids;
  for (std::uint32_t id = 0; id < epochs_.size(); ++id) {
    if (contains(ClauseId{id})) ids.push_back(ClauseId{id});
  }
  return ids;
}

std::vector<ClauseId> ClauseSet::with(Symbol name) {
  std::vector<ClauseId> ids;
  for (const Entry entry : current(names_[name].list)) ids.push_back(entry.id);
  std::ranges::sort(ids);
  return ids;
}

std::vector<Symbol> ClauseSet::take_changed() {
  for (const Symbol name : changed_) names_[name].changed = false;
  return std::exchange(changed_, {});
}

void ClauseSet::undo(Mark mark) {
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
