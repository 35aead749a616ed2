/// The rules for x : ≤n r.C. None applies while x has too few r-neighbours to break it.
///
///   choose   each r-neighbour is in ¬C or in C, unless C is a condition and so is derived wherever it holds
///   merge    of n + 1 neighbours in C, two are equal
///   name     if x is a root, a tree node in C that is its neighbour and not its child is one of n new roots
///
/// The last is the NI-rule of Motik, Shearer and Horrocks. Such a tree node could be copied without end when the graph
/// is unravelled, and each copy would be a neighbour of x.
#include <algorithm>

#include "calculus/reasoner/hypertableau/hypertableau.hpp"

namespace elide {

void Hypertableau::check_at_mosts(NodeId id) {
  const Node& own = graph_[id];
  const std::uint64_t before = trail_.conclusions();
  for (const Membership& at_most : own.at_mosts) {
    if (refute_by_numbers(id, at_most) || (own.kind == NodeKind::Root && name_strangers(id, at_most))) return;
  }
  // A ≤n may be handed to arithmetic, and all may be handed back. Either way the check starts again.
  for (bool is_settled = false; !is_settled;) {
    const std::pair state(own.calculated.size(), own.spells_out);
    const auto goes_on = [&] {
      return trail_.conclusions() == before && state == std::pair(own.calculated.size(), own.spells_out);
    };
    std::vector<Atom> done;
    for (const Atom at_most : own.calculated) {
      if (goes_on() && !own.spells_out && !has(done, at_most)) add_new(done, check_by_arithmetic(id, at_most));
    }
    for (const Membership& at_most : own.at_mosts) {
      if (goes_on() && !has(done, at_most.atom)) check_at_most(id, at_most);
    }
    is_settled = goes_on() || trail_.conclusions() != before;
  }
}

/// ≥m r.C against ≤n r.C with m > n, whatever the size of the numbers.
bool Hypertableau::refute_by_numbers(NodeId id, Membership at_most) {
  const AtomInfo& limit = form_[at_most.atom];
  meter_.spend(1 + std::ssize(graph_[id].existentials) / 4);
  for (const Membership& existential : graph_[id].existentials) {
    const AtomInfo& info = form_[existential.atom];
    if (info.count > limit.count && covers(at_most.atom, info.role) &&
        (limit.term == Concept::Top || limit.term == info.term)) {
      trail_.clash(std::array{at_most.fact, existential.fact});
      return true;
    }
  }
  return false;
}

std::vector<Hypertableau::Counted> Hypertableau::neighbours_under(NodeId id, Atom at_most) {
  std::vector<Counted> found;
  meter_.spend(1 + std::ssize(graph_[id].edges) / 4);
  for (const Neighbour& neighbour : graph_[id].edges) {
    if (covers(at_most, neighbour.role) && graph_[neighbour.node].is_live()) {
      found.push_back({.node = neighbour.node, .edge = neighbour.fact});
    }
  }
  if (found.size() < 2) return found;
  std::ranges::stable_sort(found, {}, [&](const Counted& one) { return graph_[one.node].place; });
  const auto is_repeat = [](const Counted& one, const Counted& other) { return one.node == other.node; };
  found.erase(std::unique(found.begin(), found.end(), is_repeat), found.end());
  return found;
}

Atom Hypertableau::counted_atom(Atom at_most) {
  const AtomInfo& limit = form_[at_most];
  return limit.filler != Atom::Top ? limit.filler : form_.filler_atom(limit.role, limit.term);
}

/// Leaves in the list the neighbours that are counted. True if that is still to be chosen for some.
bool Hypertableau::choose_fillers(Membership at_most, std::vector<Counted>& neighbours) {
  const Atom counted = counted_atom(at_most.atom);
  if (counted == Atom::Top) return false;
  const AtomInfo& limit = form_[at_most.atom];
  const std::uint64_t before = trail_.conclusions();
  for (Counted& neighbour : neighbours) {
    neighbour.filler = graph_.find_member(neighbour.node, counted);
    if (limit.filler != Atom::Top) continue;
    const Atom other = form_.filler_atom(limit.role, negate(limit.term));
    trail_.require({}, std::array{graph_.member(neighbour.node, other), graph_.member(neighbour.node, counted)});
  }
  std::erase_if(neighbours, [](const Counted& neighbour) { return neighbour.filler == none<Fact>; });
  return trail_.conclusions() != before;
}

bool Hypertableau::name_strangers(NodeId id, Membership at_most) {
  std::vector<Counted> strangers = neighbours_under(id, at_most.atom);
  std::erase_if(strangers, [&](const Counted& neighbour) {
    return graph_[neighbour.node].kind != NodeKind::Tree || graph_[neighbour.node].parent == id;
  });
  if (choose_fillers(at_most, strangers)) return true;
  if (strangers.empty()) return false;
  const Counted stranger = strangers.front();
  Facts body{at_most.fact, stranger.edge};
  if (stranger.filler != none<Fact>) body.push_back(stranger.filler);
  Facts heads;
  const std::uint32_t count = form_[at_most.atom].count;
  for (std::uint32_t ordinal = 0; ordinal < std::min<std::size_t>(count, tuning_.counted_roots); ++ordinal) {
    heads.push_back(graph_.equal(stranger.node, graph_.node(NodeKind::Root, id, at_most.atom, ordinal)));
  }
  if (heads.size() < count) heads.push_back(graph_.member(id, opaque_));
  const std::uint64_t before = trail_.conclusions();
  trail_.require(body, heads);
  return trail_.conclusions() != before;
}

void Hypertableau::check_at_most(NodeId id, Membership at_most) {
  const std::uint32_t count = form_[at_most.atom].count;
  std::vector<Counted> neighbours = neighbours_under(id, at_most.atom);
  const auto fits = [&] {
    std::uint64_t total = 0;
    for (const Counted& neighbour : neighbours) total += weight(neighbour.node, id);
    return total <= count;
  };
  if (fits()) return;
  const auto is_heavy = [&](const Counted& neighbour) { return weight(neighbour.node, id) > 1; };
  if (count > tuning_.spelt_out_count && !graph_[id].spells_out && !form_.is_data(form_[at_most.atom].role) &&
      std::ranges::any_of(neighbours, is_heavy)) {
    return graph_.calculate(id, at_most.atom);
  }
  if (choose_fillers(at_most, neighbours) || fits()) return;
  if (neighbours.size() > count) return merge_some(at_most, std::span(neighbours).first(count + std::size_t{1}));
  add_successor(id, graph_[std::ranges::find_if(neighbours, is_heavy)->node].origin);
}

/// The neighbours are one too many.
void Hypertableau::merge_some(Membership at_most, std::span<const Counted> counted) {
  meter_.spend(std::ssize(counted) * std::ssize(counted));
  Facts body{at_most.fact};
  Facts heads;
  for (std::size_t later = 0; later < counted.size(); ++later) {
    body.push_back(counted[later].edge);
    if (counted[later].filler != none<Fact>) body.push_back(counted[later].filler);
    for (const Counted& earlier : counted.first(later)) {
      if (const Fact apart = graph_.find_distinct(earlier.node, counted[later].node); apart != none<Fact>) {
        body.push_back(apart);
      } else {
        heads.push_back(graph_.equal(earlier.node, counted[later].node));
      }
    }
  }
  trail_.require(body, heads);
}

}  // namespace elide
