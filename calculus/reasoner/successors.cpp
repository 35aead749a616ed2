/// The edges of a point: to the contexts of its existentials, to other individuals, to data values, and to itself.
///
/// The invariant: once a point has been connected, each active existential leads to a successor that knows all the
/// universals which reach it. A new universal changes the successor's key, so the existential is then sent to another
/// context. The old edge may stay, since what it has delivered is still true.
///
/// For ≤n there are only some sound rules. doubts.cpp makes up for that.
#include <algorithm>
#include <utility>

#include "calculus/reasoner/saturation.hpp"

namespace elide {

/// Brings the edges of a point up to date with its restrictions.
void Saturation::connect(ContextId id, Point point) {
  Context& context = *node(id).open;
  Context::Restrictions& own = context.restrictions(point);
  own.is_waiting = false;
  const bool has_changed = std::exchange(own.has_changed, false);
  const std::size_t first_existential = std::exchange(own.connected, own.existentials.size());
  const std::size_t first_universal = std::exchange(own.applied, own.universals.size());
  if (has_changed && !own.others.empty()) {
    apply_loops(context, point);
    apply_at_most(id, point);
  }
  // ∇ also joins the individuals that no edge joins. A ring through all of them is enough.
  if (context.is_ground()) {
    const auto next = static_cast<Point>((index(point) + 1) % context.point_count());
    for (const SlotId& universal : std::span(own.universals).subspan(first_universal)) {
      const AtomInfo& info = form_[context[universal].atom];
      if (info.role == Role::Universal) context.add_rule({&universal, 1}, next, {&info.filler, 1});
    }
  }
  for (std::size_t at = has_changed ? 0 : first_existential; at < own.existentials.size(); ++at) {
    meter_.spend(1 + std::ssize(own.universals) / 4);
    if (named_target(context, own.existentials[at].slot) != none<Point>) {
      link_individuals(context, point, at, own.existentials[at].is_linked ? first_universal : 0);
    } else if (own.existentials[at].leader == none<SlotId> && !own.existentials[at].is_parent) {
      connect_existential(id, point, at);
    }
  }
}

/// The individual that an existential of the ground context is certain to lead to, or none.
Point Saturation::named_target(const Context& context, SlotId existential) const {
  const AtomInfo& info = form_[context[existential].atom];
  if (!context.is_ground() || !context[existential].is_certain || info.count != 1) return none<Point>;
  // The first point is an individual only while a question gives it a name. Until then no edge can lead back to it.
  if (context[existential].point == Point{} && names_of_points_.front() == none<Atom>) return none<Point>;
  return info.filler == names_of_points_.front() ? Point{} : point_of(info.filler);
}

/// An edge between two individuals needs no context: the universals of one become rules about the other. The first
/// time, the target also gets the edge back, and the disjoint roles are forbidden between the two.
void Saturation::link_individuals(Context& context, Point point, std::size_t at, std::size_t first_universal) {
  Context::Restrictions& own = context.restrictions(point);
  const Point target = named_target(context, own.existentials[at].slot);
  const Role role = form_[context[own.existentials[at].slot].atom].role;
  for (const SlotId& universal : std::span(own.universals).subspan(first_universal)) {
    const AtomInfo& info = form_[context[universal].atom];
    if (form_.roles.includes(info.role, role)) context.add_rule({&universal, 1}, target, {&info.filler, 1});
  }
  if (std::exchange(own.existentials[at].is_linked, true)) return;
  own.existentials[at].target = none<ContextId>;
  context.add_fact(target, form_.existential(terms_.roles.inverse(role), names_of_points_[index(point)]));
  if (target == point) context.add_fact(point, form_.self(role));
  for (const auto& [one, other] : form_.roles.disjoint_pairs()) {
    for (const auto& [mine, forbidden] : {std::pair(one, other), {other, one}}) {
      if (form_.roles.includes(mine, role)) {
        context.add_fact(point, form_.atom(terms_.all(forbidden, negate(form_[names_of_points_[index(target)]].term))));
      }
    }
  }
}

/// With ∃r.Self the point is its own neighbour, over r and over r⁻.
void Saturation::apply_loops(Context& context, Point point) {
  const Context::Restrictions& own = context.restrictions(point);
  for (const SlotId loop : own.others) {
    const AtomInfo& self = form_[context[loop].atom];
    if (self.kind != AtomKind::Self) continue;
    const Role both = terms_.roles.conjunction(std::array{self.role, terms_.roles.inverse(self.role)});
    for (const auto* list : {&own.universals, &own.others}) {
      for (const SlotId other : *list) {
        const AtomInfo& info = form_[context[other].atom];
        const bool is_touched = form_.roles.includes(info.role, both);
        const bool is_ruled_out =
            info.kind == AtomKind::Self && form_.is_impossible(terms_.roles.conjunction(std::array{both, info.role}));
        if ((info.kind == AtomKind::All || info.kind == AtomKind::IfSelf) && is_touched) {
          context.add_rule(std::array{loop, other}, point, {&info.filler, 1});
        }
        if (is_ruled_out) context.add_rule(std::array{loop, other}, point, {});
      }
    }
  }
}

/// Sets each ≤n against each existential that asks for more than n successors, and merges the successors under ≤1.
void Saturation::apply_at_most(ContextId id, Point point) {
  Context& context = *node(id).open;
  const Context::Restrictions& own = context.restrictions(point);
  for (const SlotId slot : own.others) {
    const AtomInfo& at_most = form_[context[slot].atom];
    if (at_most.kind != AtomKind::AtMost) continue;
    meter_.spend(std::ssize(own.existentials));
    for (const Context::Existential& existential : own.existentials) {
      const AtomInfo& info = form_[context[existential.slot].atom];
      if (info.count <= at_most.count || !form_.roles.includes(at_most.role, info.role)) continue;
      if (is_counted(info, at_most)) {
        context.add_rule(std::array{slot, existential.slot}, point, {});
      } else if (!form_.is_data(info.role) && info.term != none<Concept>) {
        // One of the successors must be outside the counted class.
        const Atom escape = form_.atom(terms_.some(info.role, terms_.both(info.term, negate(at_most.term))));
        context.add_rule(std::array{slot, existential.slot}, point, {&escape, 1});
      }
    }
    if (at_most.count == 1 && context[slot].is_certain) merge(context, point, at_most);
  }
  if (context.up() == none<Role> || context.up() == Role::Empty) return;
  for (const SlotId slot : own.others) {
    const AtomInfo& at_most = form_[context[slot].atom];
    if (at_most.kind == AtomKind::AtMost && at_most.count == 1 && at_most.term == Concept::Top &&
        context[slot].is_certain && form_.roles.includes(at_most.role, context.up())) {
      merge_with_parent(context, at_most, node(id).summary);
    }
  }
}

/// The ≤1 counts the parent, so each successor that it counts is the parent, and so is each that shares one of those.
/// The parent is told the filler. If the edge gains a role, it is told of a successor like this one over both roles.
void Saturation::merge_with_parent(Context& context, const AtomInfo& at_most, Summary& summary) {
  std::vector<Context::Existential>& all = context.restrictions(Point{}).existentials;
  std::vector<SlotId> owners;
  for (const Context::Existential& existential : all) {
    if (form_.roles.includes(at_most.role, form_[context[existential.slot].atom].role)) {
      owners.push_back(existential.owner());
    }
  }
  for (Context::Existential& existential : all) {
    if (!has(owners, existential.owner()) || std::exchange(existential.is_parent, true)) continue;
    existential.target = none<ContextId>;
    context.has_met_a_choice = true;
    const AtomInfo& info = form_[context[existential.slot].atom];
    const auto tell = [&](Atom atom) {
      const Atom told = form_.universal(at_most.role, atom);
      context.add_rule({&existential.slot, 1}, Point{}, {&told, 1});
    };
    tell(info.filler);
    if (form_.roles.includes(info.role, context.up())) continue;
    const Role both = terms_.roles.conjunction(std::array{context.up(), info.role});
    tell(form_.existential(terms_.roles.inverse(both), form_.conjunction(context.core)));
    summary.is_superseded = true;
  }
}

bool Saturation::is_counted(const AtomInfo& existential, const AtomInfo& at_most) {
  return form_.roles.includes(at_most.role, existential.role) &&
         (at_most.term == Concept::Top || at_most.term == existential.term);
}

/// The certain existentials under ≤1 have one successor.
void Saturation::merge(Context& context, Point point, const AtomInfo& at_most) {
  std::vector<Context::Existential>& all = context.restrictions(point).existentials;
  std::vector<SlotId> leaders;
  for (const Context::Existential& existential : all) {
    if (!context[existential.slot].is_certain || !is_counted(form_[context[existential.slot].atom], at_most)) continue;
    leaders.push_back(existential.owner());
  }
  sort_unique(leaders);
  if (leaders.size() < 2) return;
  context.has_met_a_choice = true;
  const SlotId leader =
      *std::ranges::min_element(leaders, {}, [&](SlotId slot) { return named_target(context, slot); });
  const Point named = named_target(context, leader);
  for (Context::Existential& existential : all) {
    if (existential.slot == leader || !std::ranges::binary_search(leaders, existential.owner())) continue;
    existential.leader = leader;
    existential.target = none<ContextId>;
    if (named == none<Point>) continue;
    const AtomInfo& info = form_[context[existential.slot].atom];
    context.add_fact(named, info.filler);
    context.add_fact(point, form_.existential(info.role, names_of_points_[index(named)]));
  }
}

/// Finds or makes the context of the successor, and takes over what that has exported so far.
void Saturation::connect_existential(ContextId id, Point point, std::size_t at) {
  Context& context = *node(id).open;
  Context::Restrictions& own = context.restrictions(point);
  const SlotId slot = own.existentials[at].slot;
  const AtomInfo& info = form_[context[slot].atom];
  Role role = info.role;
  Key key{.up = none<Role>, .core = {}, .assumptions = {}};
  form_.add_conjuncts(key.core, info.filler);
  // Only a point with a ≤n has merged successors, and the others are spared the search.
  if (!own.others.empty()) {
    for (const Context::Existential& other : own.existentials) {
      if (other.leader != slot) continue;
      const AtomInfo& merged = form_[context[other.slot].atom];
      role = terms_.roles.conjunction(std::array{role, merged.role});
      form_.add_conjuncts(key.core, merged.filler);
    }
  }
  if (role != info.role && form_.is_impossible(role)) return context.add_rule({&slot, 1}, point, {});

  const bool is_data = form_.is_data(role);
  std::ranges::copy(form_.ranges(role), std::back_inserter(key.core));
  if (strategy_ == Strategy::Cautious && !is_data) key.assumptions = form_.universals_over(role);
  const auto assumed_anyway = static_cast<std::ptrdiff_t>(key.assumptions.size());
  meter_.spend(assumed_anyway / 4);
  for (const SlotId universal : own.universals) {
    const Atom atom = context[universal].atom;
    const AtomInfo& bound = form_[atom];
    if (std::binary_search(key.assumptions.begin(), key.assumptions.begin() + assumed_anyway, atom)) continue;
    if (!form_.roles.includes(bound.role, role) || (is_data && bound.role == Role::Universal)) continue;
    if (context[universal].is_certain) {
      key.core.push_back(bound.filler);
    } else {
      key.assumptions.push_back(atom);
    }
  }
  std::erase_if(key.assumptions, [&](Atom universal) { return has(key.core, form_[universal].filler); });
  if (is_data) return check_values(id, slot, key, info.count);

  key.up = terms_.roles.inverse(role);
  const Edge edge{.parent = id, .existential = slot, .up = key.up};
  const ContextId target = context_for(std::move(key));
  if (std::exchange(own.existentials[at].target, target) == target && role == info.role) return;
  Node& successor = node(target);
  if (successor.open) successor.parents.push_back(edge);
  meter_.spend(std::ssize(successor.summary.exports) / 4);
  deliver(successor.summary.plain_exports, edge);
  for (const Export& message : successor.summary.exports) deliver(message, edge);
}

/// A data successor has no context. The data theory is asked about the certain ranges, and about each possible one
/// beside them. If it cannot confirm that the rest have values together, the context is in doubt.
void Saturation::check_values(ContextId id, SlotId existential, const Key& key, std::uint32_t count) {
  Context& context = *node(id).open;
  const Point point = context[existential].point;
  const auto range_of = [&](Atom atom) {
    return atom == Atom::Top ? Concept::Top : atom == Atom::Bottom ? Concept::Bottom : form_[atom].term;
  };
  const auto has_values = [&](std::span<const Concept> ranges) {
    meter_.spend(20 * std::ssize(ranges));
    if (has(ranges, Concept::Bottom)) return Answer::No;
    return data_ != nullptr ? data_->has_values(ranges, count) : Answer::Unknown;
  };
  std::vector<Concept> certain = mapped(key.core, range_of);
  if (has_values(certain) == Answer::No) return context.add_rule({&existential, 1}, point, {});
  std::vector<Concept> all = certain;
  for (const Atom universal : key.assumptions) {
    certain.push_back(range_of(form_[universal].filler));
    if (has_values(certain) == Answer::No) {
      context.add_rule(std::array{existential, context.slot(point, universal)}, point, {});
    } else {
      all.push_back(certain.back());
    }
    certain.pop_back();
  }
  const Role role = form_[context[existential].atom].role;
  const auto is_involved = [&](const auto& pair) {
    return form_.roles.includes(pair.first, role) || form_.roles.includes(pair.second, role);
  };
  if (has_values(all) != Answer::Yes || std::ranges::any_of(form_.roles.disjoint_pairs(), is_involved)) {
    node(id).summary.in_doubt = true;
  }
}

}  // namespace elide
