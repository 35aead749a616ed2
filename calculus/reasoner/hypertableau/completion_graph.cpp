#include "calculus/reasoner/hypertableau/completion_graph.hpp"

#include <algorithm>

namespace elide {

Statement CompletionGraph::term(NodeId owner, Atom origin, std::uint32_t ordinal) {
  return {.one = owner,
          .other = NodeId{ordinal},
          .what = static_cast<std::uint32_t>(origin),
          .kind = Statement::Kind::Witness};
}

NodeId CompletionGraph::node(NodeKind kind, NodeId owner, Atom origin, std::uint32_t ordinal) {
  const auto [entry, is_new] =
      node_of_term_.try_emplace(term(owner, origin, ordinal), static_cast<NodeId>(nodes_.size()));
  if (is_new) {
    // An individual outlasts any other root that it is merged with.
    const std::uint32_t depth = owner != none<NodeId> ? (*this)[owner].depth + 1 : origin == none<Atom> ? 1 : 0;
    nodes_.push_back({.kind = kind,
                      .parent = kind == NodeKind::Root ? none<NodeId> : owner,
                      .origin = origin,
                      .ordinal = ordinal,
                      .depth = depth});
  }
  return entry->second;
}

NodeId CompletionGraph::active_node(NodeId owner, Atom origin, std::uint32_t ordinal) const {
  const auto found = node_of_term_.find(term(owner, origin, ordinal));
  return found != node_of_term_.end() && (*this)[found->second].is_active() ? found->second : none<NodeId>;
}

NodeId CompletionGraph::representative(NodeId id) const {
  while ((*this)[id].merged_into != none<NodeId>) id = (*this)[id].merged_into;
  return id;
}

Fact CompletionGraph::new_fact(const Statement& statement) {
  statements_.push(statement);
  return trail_.add_fact();
}

Fact CompletionGraph::fact(const Statement& statement) {
  const auto [entry, is_new] = facts_.try_emplace(statement);
  if (is_new) entry->second = new_fact(statement);
  return entry->second;
}

Fact CompletionGraph::member(NodeId id, Atom atom) {
  const auto [entry, is_new] = (*this)[id].members.try_emplace(atom);
  if (!is_new) return entry->second;
  return entry->second = new_fact(
             {.one = id, .other = id, .what = static_cast<std::uint32_t>(atom), .kind = Statement::Kind::Member});
}

Fact CompletionGraph::find_member(NodeId id, Atom atom) const {
  const auto found = (*this)[id].members.find(atom);
  return found != (*this)[id].members.end() && trail_.is_true(found->second) ? found->second : none<Fact>;
}

Fact CompletionGraph::find(const Statement& statement) const {
  const auto found = facts_.find(statement);
  return found != facts_.end() && trail_.is_true(found->second) ? found->second : none<Fact>;
}

/// An edge and its mirror image are one fact. A value is younger than its parent, so it is always at the end.
Fact CompletionGraph::edge(NodeId from, NodeId to, Role role) {
  if (std::pair(to, roles_.inverse(role)) < std::pair(from, role)) return edge(to, from, roles_.inverse(role));
  return fact({.one = from, .other = to, .what = static_cast<std::uint32_t>(role), .kind = Statement::Kind::Edge});
}

Fact CompletionGraph::witness(NodeId from, NodeId to, Atom existential) {
  return fact(
      {.one = from, .other = to, .what = static_cast<std::uint32_t>(existential), .kind = Statement::Kind::Witness});
}

void CompletionGraph::touch(NodeId id) {
  Node& own = (*this)[id];
  if (!std::exchange(own.is_due[index(Check::Limits)], true)) due_limits.push_back(id);
  const bool was_due = std::exchange(own.is_due[index(Check::Existentials)], true);
  if (own.kind == NodeKind::Tree) {
    first_due_tree = std::min(first_due_tree, own.place);
    return;
  }
  has_root_changed = true;
  if (own.kind == NodeKind::Root && !was_due) due_roots.push_back(id);
}

void CompletionGraph::mark_checked(NodeId id, Check check) {
  (*this)[id].is_due[index(check)] = false;
  log(id, Change::Checked);
}

void CompletionGraph::activate(NodeId id) {
  Node& own = (*this)[id];
  own.place = static_cast<std::uint32_t>(active_.size());
  active_.push_back(id);
  if (own.parent != none<NodeId>) (*this)[own.parent].children.push_back(id);
  log(id, Change::Activated);
  touch(id);
}

std::vector<Membership>* CompletionGraph::part_for(Node& own, Atom atom) const {
  switch (form_[atom].kind) {
    case AtomKind::All:
      return &own.universals;
    case AtomKind::Some:
      return &own.existentials;
    case AtomKind::AtMost:
      return &own.at_mosts;
    case AtomKind::IfSelf:
      return &own.loop_tests;
    default:
      return nullptr;
  }
}

void CompletionGraph::add_member(NodeId id, Membership membership) {
  Node& own = (*this)[id];
  own.label.push_back(membership);
  own.label_hash += mix(1, index(membership.atom));
  if (std::vector<Membership>* part = part_for(own, membership.atom)) part->push_back(membership);
  const AtomInfo& info = form_[membership.atom];
  if (info.kind == AtomKind::Opaque) in_doubt.push_back(id);
  log(id, Change::Member);
  if (info.kind == AtomKind::All && info.role == Role::Universal &&
      std::ranges::find(globals, membership.atom, &Membership::atom) == globals.end()) {
    globals.push_back(membership);
    log(id, Change::Global);
  }
  touch(id);
}

void CompletionGraph::add_edge(NodeId from, Neighbour to) {
  (*this)[from].edges.push_back(to);
  log(from, Change::Edge);
  touch(from);
}

void CompletionGraph::add_distinct(NodeId from, Neighbour to) {
  (*this)[from].distinct.push_back(to);
  log(from, Change::Distinct);
  touch(from);
}

void CompletionGraph::merge(NodeId from, NodeId into, Fact equality) {
  Node& gone = (*this)[from];
  gone.merged_into = into;
  gone.merged_by = equality;
  log(from, Change::Merged);
  touch(from);
  if (gone.parent != none<NodeId>) touch(gone.parent);
  for (std::vector<NodeId> open = gone.children; !open.empty();) {
    const NodeId next = open.back();
    open.pop_back();
    Node& own = (*this)[next];
    if (!own.is_live()) continue;
    own.is_pruned = true;
    log(next, Change::Pruned);
    touch(next);
    open.insert(open.end(), own.children.begin(), own.children.end());
  }
}

void CompletionGraph::calculate(NodeId id, Atom at_most) {
  (*this)[id].calculated.push_back(at_most);
  log(id, Change::Calculated);
  touch(id);
}

void CompletionGraph::spell_out(NodeId id) {
  (*this)[id].spells_out = true;
  log(id, Change::SpeltOut);
  touch(id);
}

void CompletionGraph::undo(const Logged& logged) {
  Node& own = (*this)[logged.node];
  touch(logged.node);
  switch (logged.change) {
    case Change::Activated:
      first_due_tree = std::min(first_due_tree, own.place);
      own.place = UINT32_MAX;
      active_.pop_back();
      if (own.parent != none<NodeId>) (*this)[own.parent].children.pop_back();
      break;
    case Change::Member: {
      const Atom atom = own.label.back().atom;
      own.label.pop_back();
      own.label_hash -= mix(1, index(atom));
      if (std::vector<Membership>* part = part_for(own, atom)) part->pop_back();
      if (form_[atom].kind == AtomKind::Opaque) in_doubt.pop_back();
      break;
    }
    case Change::Global:
      return globals.pop_back();
    case Change::Edge:
      return own.edges.pop_back();
    case Change::Distinct:
      return own.distinct.pop_back();
    case Change::Merged:
      own.merged_into = none<NodeId>;
      break;
    case Change::Pruned:
      own.is_pruned = false;
      break;
    case Change::Calculated:
      return own.calculated.pop_back();
    case Change::SpeltOut:
      own.spells_out = false;
      break;
    case Change::Checked:
      break;
  }
}

void CompletionGraph::catch_up() {
  for (; !log_.empty() && log_.back().level > trail_.level(); log_.pop_back()) undo(log_.back());
}

std::vector<NodeId> CompletionGraph::changed_since(std::uint32_t level) const {
  std::vector<NodeId> found;
  for (auto logged = log_.rbegin(); logged != log_.rend() && logged->level >= level; ++logged) {
    if (logged->change == Change::Member && (*this)[logged->node].is_live()) found.push_back(logged->node);
  }
  sort_unique(found);
  return found;
}

}  // namespace elide
