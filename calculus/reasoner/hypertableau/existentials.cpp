/// Successors, and when a node needs none.
///
/// ≥n makes one successor, which stands for n copies of itself. A second is made, distinct from the first, only when
/// the copies will not do: when the first is merged into another node, or a ≤n cannot take them all. So the last
/// successor of an existential has the weight of all that are still missing.
///
/// A tree node is blocked by an earlier one with the same label. In the model it is replaced by a copy of that one. If
/// a ≤n of the node counts its parent, the parents' labels and the edges to them must be the same too. Otherwise the
/// parent is never used to meet an existential. A child of a root neither blocks nor is blocked, since the copy could
/// have an edge of its own to that root.
#include <algorithm>

#include "calculus/reasoner/hypertableau/hypertableau.hpp"

namespace elide {

/// Gives successors to all nodes that have changed and are not blocked. True if that has led to something.
bool Hypertableau::expand() {
  const std::uint64_t before = trail_.conclusions();
  const std::size_t known = graph_.active_nodes().size();
  const std::uint32_t first = std::exchange(graph_.first_due_tree, static_cast<std::uint32_t>(known));
  for (const NodeId id : std::exchange(graph_.due_roots, {})) {
    graph_[id].is_due[index(Check::Existentials)] = false;
    if (graph_[id].is_live()) expand(id);
  }
  for (; !blocker_places_.empty() && blocker_places_.back().first >= first; blocker_places_.pop_back()) {
    blockers_.erase(blocker_places_.back().second);
  }
  for (std::size_t place = first; place < known; ++place) {
    meter_.spend(1);
    const NodeId id = graph_.active_nodes()[place];
    Node& own = graph_[id];
    if (own.kind != NodeKind::Tree || !own.is_live()) continue;
    const Node& parent = graph_[own.parent];
    own.is_blocked = parent.is_blocked || (parent.kind == NodeKind::Tree && find_blocker(id));
    if (!own.is_blocked && own.is_due[index(Check::Existentials)]) expand(id);
  }
  return trail_.conclusions() != before;
}

/// What the cached successors tell the node comes first. It may meet the other existentials, or get the node blocked.
void Hypertableau::expand(NodeId id) {
  Node& own = graph_[id];
  const std::uint64_t before = trail_.conclusions();
  own.cached.clear();
  std::vector<Atom> unmet;
  for (const Membership& existential : own.existentials) {
    if (!is_met(id, existential.atom) && !is_cached(id, existential)) unmet.push_back(existential.atom);
  }
  if (trail_.conclusions() != before) return graph_.touch(id);
  graph_.mark_checked(id, Check::Existentials);
  for (const Atom existential : unmet) add_successor(id, existential);
}

NodeId Hypertableau::last_successor(NodeId id, Atom existential) const {
  NodeId last = none<NodeId>;
  for (std::uint32_t ordinal = 0; ordinal < form_[existential].count; ++ordinal) {
    const NodeId next = graph_.active_node(id, existential, ordinal);
    if (next == none<NodeId>) break;
    meter_.spend(1);
    last = next;
  }
  return last;
}

/// How many elements a node stands for, as a neighbour of another.
std::uint32_t Hypertableau::weight(NodeId id, NodeId seen_from) const {
  const Node& own = graph_[id];
  if (own.parent != seen_from) return 1;
  const std::uint32_t missing = form_[own.origin].count - own.ordinal;
  return missing > 1 && graph_.active_node(own.parent, own.origin, own.ordinal + 1) == none<NodeId> ? missing : 1;
}

bool Hypertableau::is_met(NodeId id, Atom existential) {
  const AtomInfo& info = form_[existential];
  if (info.count == 1 && form_[info.filler].kind == AtomKind::Nominal) return true;
  if (const NodeId last = last_successor(id, existential); last != none<NodeId>) {
    return graph_[last].is_live() || graph_[last].ordinal + 1 == info.count;
  }
  const Node& own = graph_[id];
  // Arithmetic decides which children are in the model, so none is there to be shared.
  if (info.count > 1 || !own.calculated.empty()) return false;
  meter_.spend(1 + std::ssize(own.edges) / 4);
  return std::ranges::any_of(own.edges, [&](const Neighbour& neighbour) {
    const Node& other = graph_[neighbour.node];
    if (!covers(existential, neighbour.role) || !other.is_live()) return false;
    if (info.filler != Atom::Top && graph_.find_member(neighbour.node, info.filler) == none<Fact>) return false;
    return other.kind == NodeKind::Root || other.parent == id || neighbour.node == id ||
           (neighbour.node == own.parent && counts_parent(id));
  });
}

/// The atoms that each successor for the existential is in.
std::vector<Atom> Hypertableau::successor_core(NodeId id, Membership existential, Facts& reasons) {
  const AtomInfo& info = form_[existential.atom];
  std::vector<Atom> core = form_.ranges(info.role);
  form_.add_conjuncts(core, info.filler);
  reasons.push_back(existential.fact);
  const bool is_data = form_.is_data(info.role);
  meter_.spend(4 + std::ssize(graph_[id].universals) / 4);
  for (const Membership& universal : graph_[id].universals) {
    if (!covers(universal.atom, info.role) || (is_data && form_[universal.atom].role == Role::Universal)) continue;
    core.push_back(form_[universal.atom].filler);
    reasons.push_back(universal.fact);
  }
  return core;
}

/// Could the successors of the existential, with this summary, take a ≤n of the node beyond its number?
bool Hypertableau::is_counted(NodeId id, const AtomInfo& existential, const Summary* summary) {
  const Node& own = graph_[id];
  return std::ranges::any_of(own.at_mosts, [&](const Membership& at_most) {
    const AtomInfo& limit = form_[at_most.atom];
    if (!covers(at_most.atom, existential.role)) return false;
    if (limit.filler != Atom::Top && (summary == nullptr || !may_be_in(*summary, limit.filler))) return false;
    meter_.spend((std::ssize(own.existentials) + std::ssize(own.edges)) / 4);
    std::uint64_t most = 0;
    for (const Membership& other : own.existentials) {
      if (covers(at_most.atom, form_[other.atom].role)) most += form_[other.atom].count;
    }
    for (const Neighbour& neighbour : own.edges) {
      if (covers(at_most.atom, neighbour.role)) most += weight(neighbour.node, id);
    }
    return most > limit.count;
  });
}

/// Asks the saturation about the successor, and takes over what that tells its parent. True if it needs no node.
bool Hypertableau::is_cached(NodeId id, Membership existential) {
  const AtomInfo& info = form_[existential.atom];
  Facts reasons;
  if (form_.is_data(info.role)) {
    if (info.count == 1) return false;
    const std::vector<Concept> ranges =
        mapped(successor_core(id, existential, reasons), [&](Atom atom) { return range_of(atom); });
    if (data_.has_values(ranges, info.count) == Answer::No) trail_.clash(reasons);
    return false;
  }
  if (!graph_[id].calculated.empty() || last_successor(id, existential.atom) != none<NodeId> ||
      is_counted(id, info, nullptr)) {
    return false;
  }
  const Summary* summary = lookup_(info.role, successor_core(id, existential, reasons));
  if (summary == nullptr) return false;
  // A successor that needs a node anyway will give closer reasons for what it tells.
  if (summary->in_doubt || (summary->is_superseded && info.count > 1) || is_counted(id, info, summary)) return false;
  const Role up = terms_.roles.inverse(info.role);
  meter_.spend(std::ssize(summary->exports));
  const auto guesses = std::ranges::count_if(reasons, [&](Fact reason) { return !trail_.is_certain(reason); });
  // A clash would be blamed on all the choices behind the successor. A node shows which of them matter.
  if (summary->has_clash && guesses > 2) return false;
  meter_.spend(std::ssize(summary->plain_exports) / 2);
  for (const Atom universal : summary->plain_exports) {
    if (covers(universal, up)) derive(id, form_[universal].filler, reasons);
  }
  for (const Export& message : summary->exports) {
    if (!std::ranges::all_of(message.told, [&](Atom universal) { return covers(universal, up); })) continue;
    Facts heads;
    for (const Atom universal : message.told) heads.push_back(graph_.member(id, form_[universal].filler));
    trail_.require(reasons, heads);
  }
  graph_[id].cached.push_back({.summary = summary, .is_certain = guesses == 0});
  return true;
}

void Hypertableau::add_successor(NodeId id, Atom existential) {
  const AtomInfo& info = form_[existential];
  const Fact reason = graph_.find_member(id, existential);
  const NodeId last = last_successor(id, existential);
  const std::uint32_t ordinal = last == none<NodeId> ? 0 : graph_[last].ordinal + 1;
  const NodeId child =
      graph_.node(form_.is_data(info.role) ? NodeKind::Value : NodeKind::Tree, id, existential, ordinal);
  activate(child);
  trail_.derive(graph_.edge(id, child, info.role), {&reason, 1});
  derive(child, info.filler, {&reason, 1});
  for (std::uint32_t earlier = 0; earlier < ordinal; ++earlier) {
    trail_.derive(graph_.distinct(child, graph_.active_node(id, existential, earlier)), {&reason, 1});
  }
}

std::vector<Role> Hypertableau::roles_to_parent(NodeId id) const {
  std::vector<Role> roles;
  for (const Neighbour& neighbour : graph_[id].edges) {
    if (neighbour.node == graph_[id].parent) roles.push_back(neighbour.role);
  }
  std::ranges::sort(roles);
  return roles;
}

bool Hypertableau::counts_parent(NodeId id) {
  const Node& own = graph_[id];
  return std::ranges::any_of(own.at_mosts, [&](const Membership& at_most) {
    return std::ranges::any_of(own.edges, [&](const Neighbour& neighbour) {
      return neighbour.node == own.parent && covers(at_most.atom, neighbour.role);
    });
  });
}

bool Hypertableau::have_same_label(NodeId one, NodeId other) const {
  const std::vector<Membership>& label = graph_[one].label;
  meter_.spend(std::ssize(label) / 2);
  return label.size() == graph_[other].label.size() && std::ranges::all_of(label, [&](const Membership& membership) {
           return graph_.find_member(other, membership.atom) != none<Fact>;
         });
}

/// If there is none, the node becomes a blocker itself.
bool Hypertableau::find_blocker(NodeId id) {
  const Node& own = graph_[id];
  meter_.spend(2 + std::ssize(own.at_mosts));
  const bool is_pairwise = counts_parent(id);
  const std::vector<Role> roles = is_pairwise ? roles_to_parent(id) : std::vector<Role>{};
  const auto is_like = [&](NodeId other) {
    return have_same_label(id, other) && counts_parent(other) == is_pairwise &&
           (!is_pairwise || (roles_to_parent(other) == roles && have_same_label(own.parent, graph_[other].parent)));
  };
  std::uint64_t hash =
      mix_all(mix(mix(0, own.label_hash), is_pairwise ? graph_[own.parent].label_hash : 0), std::span(roles));
  for (; !blockers_.try_emplace(hash, id).second; ++hash) {
    if (is_like(blockers_[hash])) return true;
  }
  blocker_places_.emplace_back(own.place, hash);
  return false;
}

}  // namespace elide
