#include "calculus/first_order/sentence_set.hpp"

#include <cassert>

namespace elide::fo {

void SentenceSet::apply(Change change) {
  assert(contains(change.id) != change.added);
  const Formula formula = derivation_.formula(change.id);
  const Size step = change.added ? 1 : -1;
  const std::uint64_t hash = mix(mix(1, index(formula)), 0) * static_cast<std::uint64_t>(step);
  const auto file_in = [&](std::set<ClauseId>& ids) {
    return change.added ? ids.insert(change.id).second : ids.erase(change.id) > 0;
  };
  file_in(members_);
  if ((copies_[formula] += step) == 0) copies_.erase(formula);
  size_ += step * formulas_.size(formula);
  fingerprint_ += hash;
  formulas_.for_each_atom(formula, [&](Formula atom, Signs place) {
    const Symbol name = formulas_.symbol(atom);
    Entry& own = entries_.grow(name);
    own.polarity.positive += place.positive ? step : 0;
    own.polarity.negative += place.negative ? step : 0;
    if (!file_in(own.holders)) return;
    own.size += step * formulas_.size(formula);
    own.fingerprint += hash;
    changed_.push_back(name);
  });
}

std::vector<Symbol> SentenceSet::take_changed() {
  sort_unique(changed_);
  return std::exchange(changed_, {});
}

void SentenceSet::undo(Mark mark) {
  for (; log_.size() > index(mark); log_.pop_back()) apply({log_.back().id, !log_.back().added});
}

void SentenceSet::redo(std::span<const Change> changes) {
  for (const Change change : changes) {
    apply(change);
    log_.push_back(change);
  }
}

}  // namespace elide::fo
