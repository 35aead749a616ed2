#include "calculus/reasoner/context.hpp"

#include <algorithm>
#include <utility>

namespace elide {
namespace {

template <class Container>
std::uint32_t count_of(const Container& values) {
  return static_cast<std::uint32_t>(values.size());
}

}  // namespace

void Context::reuse(Role up) {
  Context fresh(*form_, *meter_, up);
  slots_.clear();
  index_.clear();
  fresh.slots_.swap(slots_);
  fresh.index_.swap(index_);
  *this = std::move(fresh);
}

SlotId Context::slot(Point point, Atom atom) {
  if (is_ground()) {
    for (Near& near : near_[index(point)]) {
      if (near.atom == none<Atom>) {
        near = {atom, SlotId{count_of(slots_)}};
        slots_.push_back({point, atom});
      }
      if (near.atom == atom) return near.slot;
    }
  }
  const auto [entry, is_new] = index_.try_emplace(index(point) << 32U | index(atom), SlotId{count_of(slots_)});
  if (is_new) slots_.push_back({point, atom});
  return entry->second;
}

const Context::Slot* Context::find(Point point, Atom atom) const {
  if (is_ground()) {
    for (const Near& near : near_[index(point)]) {
      if (near.atom == none<Atom>) return nullptr;
      if (near.atom == atom) return &slots_[index(near.slot)];
    }
  }
  const auto found = index_.find(index(point) << 32U | index(atom));
  return found == index_.end() ? nullptr : &slots_[index(found->second)];
}

void Context::make_certain(SlotId id) {
  if (!std::exchange(slots_[index(id)].is_certain, true)) facts_.push_back(id);
}

void Context::add_fact(Point point, Atom atom) {
  if (atom == Atom::Bottom) return conclude({});
  make_certain(slot(point, atom));
}

void Context::assume(Atom assumption, Atom atom) { conclude({assumed(assumption)}, Point{}, {&atom, 1}); }

bool Context::is_true(std::span<const Literal> clause) const {
  return std::ranges::any_of(clause,
                             [&](Literal member) { return is_slot(member) && (*this)[slot_of(member)].is_certain; });
}

/// Derives `rest` ⊔ the atoms of `head` at the point.
void Context::conclude(const Literals& rest, Point point, std::span<const Atom> head) {
  if (rest.empty() && head.size() == 1) return add_fact(point, head.front());
  has_met_a_choice = has_met_a_choice || head.size() > 1;
  Literals clause = rest;
  for (const Atom atom : head) {
    if (atom != Atom::Bottom) clause.push_back(literal(slot(point, atom)));
  }
  conclude(std::move(clause));
}

void Context::conclude(Literals clause) {
  meter_->spend(4 + std::ssize(clause));
  sort_unique(clause);
  if (has_clash_ || is_true({clause.data(), clause.size()})) return;
  if (clause.empty()) {
    has_clash_ = true;
    exports.emplace_back();
    return;
  }
  if (clause.size() == 1 && is_slot(clause.front())) return make_certain(slot_of(clause.front()));
  std::uint64_t signature = 0;
  for (const Literal member : clause) signature |= std::uint64_t{1} << (mix(0, index(member)) % 64);
  pending_.emplace(count_of(clause), count_of(clauses_));
  clauses_.push_back({count_of(literals_), count_of(clause), 0, signature});
  literals_.insert(literals_.end(), clause.begin(), clause.end());
}

/// Clauses are listed by their greatest literal, and that of a subsumer is one of this clause's literals.
bool Context::is_subsumed(std::uint32_t clause) {
  std::int64_t steps = 0;
  const bool found = std::ranges::any_of(literals(clause), [&](Literal member) {
    std::uint32_t other =
        is_slot(member) ? (*this)[slot_of(member)].last_clause : last_export_[static_cast<std::uint32_t>(member)];
    for (; other != 0; other = clauses_[other].previous, ++steps) {
      if ((clauses_[other].signature & ~clauses_[clause].signature) == 0 &&
          std::ranges::includes(literals(clause), literals(other))) {
        return true;
      }
    }
    return false;
  });
  meter_->spend(steps / 4);
  return found;
}

/// Files a clause under its greatest literal. If that is about the parent, all are, and the clause is an export.
void Context::take_clause(std::uint32_t clause) {
  if (is_true(literals(clause)) || is_subsumed(clause)) return;
  Literals rest(literals(clause).begin(), literals(clause).end());
  const Literal greatest = rest.back();
  if (is_slot(greatest)) {
    clauses_[clause].previous = std::exchange(slots_[index(slot_of(greatest))].last_clause, clause);
    rest.pop_back();
    return fire(slot_of(greatest), rest);
  }
  clauses_[clause].previous = std::exchange(last_export_[static_cast<std::uint32_t>(greatest)], clause);
  Export& made = exports.emplace_back();
  for (const Literal member : rest) {
    (index(member) % 2 == 1 ? made.assumed : made.told).push_back(static_cast<Atom>(index(member) / 2));
  }
}

/// Facts go first, since each one makes clauses true that then need no work.
void Context::saturate() {
  while (has_work()) {
    if (!facts_.empty()) {
      const SlotId id = facts_.back();
      facts_.pop_back();
      fire(id, {});
    } else {
      const std::uint32_t clause = pending_.top().second;
      pending_.pop();
      take_clause(clause);
    }
  }
}

/// Draws the conclusions of the clause `rest` ⊔ slot.
void Context::fire(SlotId id, const Literals& rest) {
  const Point point = (*this)[id].point;
  const Atom atom = (*this)[id].atom;
  const AtomInfo& info = form_->unfolded(atom);
  meter_->spend(1 + std::ssize(info.implied));
  for (const Atom& implied : info.implied) conclude(rest, point, {&implied, 1});
  for (std::uint32_t at = (*this)[id].last_waiter; at != 0; at = waiters_[at].previous) {
    join(Instance(instances_[waiters_[at].instance]), 0, id, rest);
  }

  // A universal that reaches back over the edge from the parent tells the parent its filler.
  if (info.kind == AtomKind::All && up_ != Role::Empty &&
      (up_ == none<Role> || form_->roles.includes(info.role, up_))) {
    if (rest.empty() && clauses_.size() == 1) {
      plain_exports.push_back(atom);  // With no clause so far, there is nothing to subsume.
    } else {
      Literals clause = rest;
      clause.push_back(told(atom));
      conclude(std::move(clause));
    }
  }
  const bool is_first = !std::exchange(slots_[index(id)].is_active, true);
  if (is_first || rest.empty()) note_restriction(id, is_first);
  if (!is_first) return;
  // A rule is listed at one atom of its body, and cannot apply before that atom is active.
  for (const AtomRule& rule : info.rules) {
    boost::container::small_vector<SlotId, 4> body;
    for (const Atom member : rule.body) body.push_back(member == atom ? id : slot(point, member));
    add_rule({body.data(), body.size()}, point, rule.head);
  }
}

/// Hands a restriction to the saturation when it becomes active, and again when it becomes certain.
void Context::note_restriction(SlotId id, bool is_first) {
  const AtomInfo& info = (*form_)[(*this)[id].atom];
  if (info.kind < AtomKind::Some || info.kind == AtomKind::Path || info.kind == AtomKind::Opaque) return;
  if (info.kind == AtomKind::All && !is_ground() && !form_->leads_down(info.role)) return;
  Restrictions& own = restrictions((*this)[id].point);
  if (is_first && info.kind == AtomKind::Some) own.existentials.push_back({id});
  if (is_first && info.kind != AtomKind::Some) (info.kind == AtomKind::All ? own.universals : own.others).push_back(id);
  own.has_changed = own.has_changed || info.kind != AtomKind::Some || !is_first || !own.others.empty();
  if (!std::exchange(own.is_waiting, true)) waiting.push_back((*this)[id].point);
}

void Context::add_rule(std::span<const SlotId> body, Point point, std::span<const Atom> head) {
  meter_->spend(std::ssize(body));
  const auto is_open = [&](SlotId id) { return !(*this)[id].is_certain; };
  if (std::ranges::none_of(body, is_open)) return conclude({}, point, head);
  Instance instance{count_of(members_), 0, count_of(head), point};
  for (const SlotId id : body) {
    if (!is_open(id)) continue;
    ++instance.body_size;
    members_.push_back(static_cast<std::uint32_t>(id));
    waiters_.push_back({count_of(instances_), std::exchange(slots_[index(id)].last_waiter, count_of(waiters_))});
  }
  for (const Atom atom : head) members_.push_back(static_cast<std::uint32_t>(atom));
  instances_.push_back(instance);
  join(instance, 0, none<SlotId>, {});
}

/// Resolves the body from `from` on, in every way. The slot `given` has been resolved already.
void Context::join(const Instance& instance, std::uint32_t from, SlotId given, const Literals& rest) {
  const auto is_settled = [&](std::uint32_t at) {
    return SlotId{members_[instance.first + at]} == given || slots_[members_[instance.first + at]].is_certain;
  };
  while (from < instance.body_size && is_settled(from)) ++from;
  if (from == instance.body_size) {
    boost::container::small_vector<Atom, 4> head;
    for (std::uint32_t at = 0; at < instance.head_size; ++at) {
      head.push_back(Atom{members_[instance.first + from + at]});
    }
    return conclude(rest, instance.point, {head.data(), head.size()});
  }
  // If a later slot has no clause yet, no way leads to the end.
  for (std::uint32_t at = from + 1; at < instance.body_size; ++at) {
    if (!is_settled(at) && slots_[members_[instance.first + at]].last_clause == 0) return;
  }
  for (std::uint32_t clause = slots_[members_[instance.first + from]].last_clause; clause != 0;
       clause = clauses_[clause].previous) {
    meter_->spend(1);
    if (is_true(literals(clause))) continue;
    Literals longer = rest;
    longer.insert(longer.end(), literals(clause).begin(), literals(clause).end() - 1);
    join(instance, from + 1, given, longer);
  }
}

}  // namespace elide
