/// Whether the model of a saturated context may break something that the rules do not enforce: an opaque atom, a
/// nominal at another point, or a ≤n.
#include <algorithm>

#include "calculus/reasoner/saturation.hpp"

namespace elide {

bool Saturation::is_in_doubt(Context& context) {
  for (const Context::Slot& slot : context.slots()) {
    const AtomInfo& info = form_[slot.atom];
    if (!slot.is_active || info.kind <= AtomKind::Name) continue;
    const bool is_at_home = context.is_ground() && (point_of(slot.atom) == slot.point ||
                                                    (slot.point == Point{} && slot.atom == names_of_points_.front()));
    if (info.kind == AtomKind::Opaque || (info.kind == AtomKind::Nominal && !is_at_home)) return true;
    if (info.kind == AtomKind::AtMost && exceeds(context, slot.point, info, {}) &&
        exceeds(context, slot.point, info, successors_needed(context, slot.point))) {
      return true;
    }
  }
  // Only one successor takes the place of those that are superseded.
  for (std::uint32_t point = 0; point < context.point_count(); ++point) {
    for (const Context::Existential& existential : context.restrictions(Point{point}).existentials) {
      if (existential.target != none<ContextId> && form_[context[existential.slot].atom].count > 1 &&
          node(existential.target).summary.is_superseded) {
        return true;
      }
    }
  }
  return false;
}

/// Is the successor of `one` there in every model, and as `other` asks?
bool Saturation::is_witness(const Context& context, const Context::Existential& one,
                            const Context::Existential& other) {
  if (one.slot == other.slot || one.target == none<ContextId> || !context[one.slot].is_certain) return false;
  const AtomInfo& given = form_[context[one.slot].atom];
  const AtomInfo& wanted = form_[context[other.slot].atom];
  const Summary& successor = node(one.target).summary;
  return !successor.is_superseded && form_.roles.includes(wanted.role, given.role) &&
         (wanted.filler == given.filler || std::ranges::binary_search(successor.certain, wanted.filler));
}

/// How many successors of its own each existential needs, if those of the others serve it too.
std::vector<std::uint32_t> Saturation::successors_needed(Context& context, Point point) {
  const std::vector<Context::Existential>& all = context.restrictions(point).existentials;
  std::vector<std::uint32_t> needed =
      mapped(all, [&](const Context::Existential& one) { return form_[context[one.slot].atom].count; });
  const std::vector<std::uint32_t> counts = needed;
  // One that needs a single successor may rely on another that is dropped later, since what serves that serves it too.
  // Those that need several come last, and rely only on single ones.
  for (const bool is_single : {true, false}) {
    for (std::size_t at = 0; at < all.size(); ++at) {
      if ((counts[at] == 1) != is_single || all[at].target == none<ContextId>) continue;
      if (std::ranges::find(all, all[at].slot, &Context::Existential::leader) != all.end()) continue;
      for (std::size_t other = 0; other < all.size() && needed[at] > 0; ++other) {
        if (needed[other] > 0 && (is_single || counts[other] == 1) && is_witness(context, all[other], all[at]))
          --needed[at];
      }
    }
  }
  return needed;
}

/// Could the point have more neighbours in the model than the ≤n allows? Without `needed`, no successor is shared.
bool Saturation::exceeds(Context& context, Point point, const AtomInfo& at_most,
                         std::span<const std::uint32_t> needed) {
  const Context::Restrictions& own = context.restrictions(point);
  const bool counts_parent =
      context.up() != Role::Empty && (context.up() == none<Role> || form_.roles.includes(at_most.role, context.up()));
  std::uint64_t count = counts_parent ? 1 : 0;
  for (const SlotId other : own.others) {
    const AtomInfo& loop = form_[context[other].atom];
    if (loop.kind == AtomKind::Self && (form_.roles.includes(at_most.role, loop.role) ||
                                        form_.roles.includes(at_most.role, terms_.roles.inverse(loop.role)))) {
      ++count;
    }
  }
  std::vector<Point> individuals;
  std::vector<SlotId> leaders;
  for (std::size_t at = 0; at < own.existentials.size(); ++at) {
    const Context::Existential& existential = own.existentials[at];
    const AtomInfo& info = form_[context[existential.slot].atom];
    // If the parent is counted only over a role that the edge gains, that is seen in the context that supersedes this.
    if (!form_.roles.includes(at_most.role, info.role) || existential.is_parent) continue;
    const SlotId leader = existential.owner();
    if (const Point named = named_target(context, leader); named != none<Point>) {
      const Context::Slot* slot = context.find(named, at_most.filler);
      if (slot != nullptr && slot->is_active) individuals.push_back(named);
    } else if (leader != existential.slot || existential.target == none<ContextId> ||
               may_be_in(node(existential.target).summary, at_most.filler)) {
      if (!has(leaders, leader)) count += needed.empty() ? info.count : needed[at];
      leaders.push_back(leader);
    }
  }
  sort_unique(individuals);
  return count + individuals.size() > at_most.count;
}

}  // namespace elide
