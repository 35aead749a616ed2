#include "calculus/reasoner/hypertableau/hypertableau.hpp"

#include <algorithm>

namespace elide {

Hypertableau::Hypertableau(Terms& terms, NormalForm& form, SuccessorLookup lookup, DataTheory& data,
                           const SafeRules& rules, WorkMeter& meter, const Tuning& tuning)
    : terms_(terms),
      form_(form),
      lookup_(std::move(lookup)),
      data_(data),
      rules_(rules),
      meter_(meter),
      tuning_(tuning) {
  for (const Atom nominal : form_.nominals) nominal_node(nominal);
  // A model is never empty.
  if (form_.nominals.empty()) activate(graph_.node(NodeKind::Root, none<NodeId>, none<Atom>, 1));
  prepare_rules();
  propagate();
  // Each choice about an individual is followed to its end before the next is made. Else a clash that is found late
  // would undo the choices about all the others.
  trail_.defer();
}

Hypertableau::Outcome Hypertableau::solve(Atom question, std::int64_t budget) {
  const std::int64_t until = meter_.work() + budget;
  const Fact wanted = question == none<Atom> ? none<Fact> : graph_.member(subject_, question);
  if (wanted != question_) {
    trail_.retract(std::exchange(question_, none<Fact>));
    graph_.catch_up();
    if (const Outcome alone = run(until); alone == Outcome::NoModel || alone == Outcome::Unfinished) return alone;
    question_ = wanted;
  }
  return run(until);
}

/// It stops only where all conclusions have been drawn, so that it can go on later, or go back.
Hypertableau::Outcome Hypertableau::run(std::int64_t until) {
  while (!is_inconsistent_) {
    propagate();
    if (trail_.has_clash()) {
      is_inconsistent_ = !trail_.learn();
      graph_.catch_up();
    } else if (meter_.work() > until) {
      return Outcome::Unfinished;
    } else if (question_ != none<Fact> && !trail_.is_true(question_)) {
      if (!trail_.assume(question_)) break;
      graph_.catch_up();
    } else if (!trail_.choose(Trail::Queue::Recent) && !check_limits() && !expand() &&
               !trail_.choose(Trail::Queue::Deferred) && !apply_rules()) {
      const auto is_live = [&](NodeId id) { return graph_[id].is_live(); };
      return is_rule_in_doubt_ || std::ranges::any_of(graph_.in_doubt, is_live) ? Outcome::ModelInDoubt
                                                                                : Outcome::Model;
    }
  }
  return Outcome::NoModel;
}

/// Checks the ≤n of the nodes that have changed, and the values. True as soon as one has led to something.
bool Hypertableau::check_limits() {
  for (; !graph_.due_limits.empty(); graph_.due_limits.pop_front()) {
    const NodeId id = graph_.due_limits.front();
    Node& own = graph_[id];
    if (!own.is_live() || (own.kind != NodeKind::Value && own.at_mosts.empty())) {
      own.is_due[index(Check::Limits)] = false;
      continue;
    }
    const std::uint64_t before = trail_.conclusions();
    own.kind == NodeKind::Value ? check_value(id) : check_at_mosts(id);
    if (trail_.conclusions() != before) return true;
    graph_.mark_checked(id, Check::Limits);
  }
  return false;
}

void Hypertableau::activate(NodeId id) {
  if (graph_[id].is_active()) return;
  meter_.spend(10);
  graph_.activate(id);
  if (graph_[id].kind == NodeKind::Value) return;
  trail_.derive(graph_.member(id, Atom::Top), {});
  for (const Membership& global : graph_.globals) derive(id, form_[global.atom].filler, {&global.fact, 1});
}

NodeId Hypertableau::nominal_node(Atom nominal) {
  const NodeId id = graph_.node(NodeKind::Root, none<NodeId>, nominal, 0);
  activate(id);
  derive(id, nominal, {});
  return id;
}

void Hypertableau::derive(NodeId id, Atom atom, Trail::Span reasons) {
  if (atom == Atom::Bottom) return trail_.clash(reasons);
  if (atom != Atom::Top) trail_.derive(graph_.member(id, atom), reasons);
}

/// A fact about a node that has been merged is restated for the node that has taken its place, and one about a pruned
/// node is dropped. False if the fact is about neither.
bool Hypertableau::forward(Fact fact, const Statement& statement) {
  const Node& one = graph_[statement.one];
  const Node& other = graph_[statement.other];
  if (one.is_pruned || other.is_pruned) return true;
  if (one.merged_into == none<NodeId> && other.merged_into == none<NodeId>) return false;
  Facts reasons{fact};
  const auto moved = [&](NodeId id) {
    if (graph_[id].merged_into == none<NodeId>) return id;
    reasons.push_back(graph_[id].merged_by);
    return graph_[id].merged_into;
  };
  const NodeId from = moved(statement.one);
  const NodeId to = moved(statement.other);
  switch (statement.kind) {
    case Statement::Kind::Member:
      derive(from, statement.atom(), reasons);
      break;
    case Statement::Kind::Edge:
      trail_.derive(graph_.edge(from, to, statement.role()), reasons);
      break;
    case Statement::Kind::Equal:
      if (from != to) trail_.derive(graph_.equal(from, to), reasons);
      break;
    case Statement::Kind::Distinct:
      trail_.derive(graph_.distinct(from, to), reasons);
      break;
    case Statement::Kind::Witness:
      trail_.derive(graph_.witness(from, to, statement.atom()), reasons);
      break;
  }
  return true;
}

void Hypertableau::propagate() {
  for (Fact fact = trail_.next(); fact != none<Fact>; fact = trail_.next()) {
    const Statement statement = graph_.statement(fact);
    if (forward(fact, statement)) continue;
    const NodeId one = statement.one;
    const NodeId other = statement.other;
    activate(one);
    activate(other);
    switch (statement.kind) {
      case Statement::Kind::Member:
        apply_member(one, {.atom = statement.atom(), .fact = fact});
        break;
      case Statement::Kind::Edge:
        apply_edge(one, {.node = other, .role = statement.role(), .fact = fact});
        apply_edge(other, {.node = one, .role = terms_.roles.inverse(statement.role()), .fact = fact});
        break;
      case Statement::Kind::Equal:
        if (one != other) apply_equality(one, other, fact);
        break;
      case Statement::Kind::Distinct:
        if (one == other) trail_.clash({&fact, 1});
        graph_.add_distinct(one, {.node = other, .role = none<Role>, .fact = fact});
        graph_.add_distinct(other, {.node = one, .role = none<Role>, .fact = fact});
        break;
      case Statement::Kind::Witness:
        trail_.derive(graph_.edge(one, other, form_[statement.atom()].role), {&fact, 1});
        derive(other, form_[statement.atom()].filler, {&fact, 1});
        break;
    }
  }
}

void Hypertableau::apply_member(NodeId id, Membership membership) {
  if (membership.atom == Atom::Bottom) return trail_.clash({&membership.fact, 1});
  const std::size_t globals = graph_.globals.size();
  graph_.add_member(id, membership);
  if (counted_.contains(membership.atom)) {
    meter_.spend(std::ssize(graph_[id].edges) / 2);
    for (const Neighbour& neighbour : graph_[id].edges) {
      if (!graph_[neighbour.node].at_mosts.empty()) graph_.touch(neighbour.node);
    }
  }
  if (graph_[id].kind == NodeKind::Value) return;

  const AtomInfo& info = form_.unfolded(membership.atom);
  meter_.spend(2 + 2 * std::ssize(info.implied));
  for (const Atom implied : info.implied) derive(id, implied, {&membership.fact, 1});
  if (!info.rules.empty() && instantiated_.insert(membership.fact)) instantiate_rules(id, membership);
  if (info.kind > AtomKind::Name) apply_restriction(id, membership);
  if (graph_.globals.size() == globals) return;
  meter_.spend(std::ssize(graph_.active_nodes()));
  for (const NodeId other : graph_.active_nodes()) {
    if (graph_[other].is_live() && graph_[other].kind != NodeKind::Value) {
      derive(other, info.filler, {&membership.fact, 1});
    }
  }
}

/// The heads that ask for nothing new are tried first, since they keep the model small. One successor comes before a
/// name, which may bring many, and would be a candidate superclass.
void Hypertableau::instantiate_rules(NodeId id, Membership membership) {
  const auto rank = [&](Atom atom) {
    const AtomInfo& info = form_[atom];
    if (info.kind == AtomKind::Some) return info.count > 1 ? 3 : 1;
    return info.kind <= AtomKind::Nominal || info.kind == AtomKind::Self ? 2 : info.kind == AtomKind::Opaque ? 4 : 0;
  };
  for (const AtomRule& rule : form_[membership.atom].rules) {
    meter_.spend(2 * (std::ssize(rule.body) + std::ssize(rule.head)));
    Facts body{membership.fact};
    for (const Atom atom : rule.body) {
      if (atom != membership.atom) body.push_back(graph_.member(id, atom));
    }
    Facts heads;
    for (const Atom atom : rule.head) heads.push_back(graph_.member(id, atom));
    if (heads.size() > 1)
      std::ranges::stable_sort(heads, {}, [&](Fact head) { return rank(graph_.statement(head).atom()); });
    trail_.add_rule(body, heads);
  }
}

void Hypertableau::apply_restriction(NodeId id, Membership membership) {
  const AtomInfo& info = form_[membership.atom];
  const Trail::Span reason(&membership.fact, 1);
  if (info.kind == AtomKind::Nominal) {
    const NodeId home = nominal_node(membership.atom);
    if (graph_.representative(home) != id) trail_.derive(graph_.equal(id, home), reason);
  } else if (info.kind == AtomKind::Self) {
    trail_.derive(graph_.edge(id, id, info.role), reason);
  } else if (info.kind == AtomKind::Some && info.count == 1 && form_[info.filler].kind == AtomKind::Nominal) {
    trail_.derive(graph_.edge(id, nominal_node(info.filler), info.role), reason);
  } else if (info.kind == AtomKind::AtMost) {
    counted_.insert(counted_atom(membership.atom));
    counted_.erase(Atom::Top);
  } else if ((info.kind == AtomKind::All && info.role != Role::Universal) || info.kind == AtomKind::IfSelf) {
    meter_.spend(std::ssize(graph_[id].edges) / 4);
    for (const Neighbour& neighbour : graph_[id].edges) {
      if (covers(membership.atom, neighbour.role) && graph_[neighbour.node].is_live() &&
          (info.kind == AtomKind::All || neighbour.node == id)) {
        derive(neighbour.node, info.filler, std::array{membership.fact, neighbour.fact});
      }
    }
  }
}

/// One direction of an edge.
void Hypertableau::apply_edge(NodeId from, Neighbour to) {
  graph_.add_edge(from, to);
  const Node& own = graph_[from];
  meter_.spend(4 + std::ssize(own.universals) / 4);
  for (const Atom range : form_.ranges(to.role)) derive(to.node, range, {&to.fact, 1});
  for (const Membership& universal : own.universals) {
    if (form_[universal.atom].role != Role::Universal && covers(universal.atom, to.role)) {
      derive(to.node, form_[universal.atom].filler, std::array{universal.fact, to.fact});
    }
  }
  for (const Membership& test : own.loop_tests) {
    if (to.node == from && covers(test.atom, to.role)) {
      derive(from, form_[test.atom].filler, std::array{test.fact, to.fact});
    }
  }
  if (own.kind != NodeKind::Value && !form_.disjoint_from(to.role).empty()) apply_disjoint_roles(from, to);
}

/// Two edges over disjoint roles lead to different elements. That must be noted for values, since those may be equal
/// without having been merged.
void Hypertableau::apply_disjoint_roles(NodeId from, Neighbour to) {
  const std::vector<Role>& forbidden = form_.disjoint_from(to.role);
  meter_.spend(std::ssize(graph_[from].edges) / 4);
  for (const Neighbour& other : graph_[from].edges) {
    if ((other.node != to.node && graph_[to.node].kind != NodeKind::Value) ||
        std::ranges::none_of(forbidden, [&](Role role) { return form_.roles.includes(role, other.role); })) {
      continue;
    }
    trail_.derive(graph_.distinct(to.node, other.node), std::array{to.fact, other.fact});
  }
}

/// A node is merged into a root before a tree node, and into the higher of two. Its descendants are pruned, or else
/// making and merging them could go on for ever. What was said of it is said again, and forward() moves it.
void Hypertableau::apply_equality(NodeId one, NodeId other, Fact fact) {
  const auto rank = [&](NodeId id) { return std::tuple(graph_[id].kind, graph_[id].depth, graph_[id].place); };
  const NodeId gone = rank(one) < rank(other) ? other : one;
  graph_.merge(gone, gone == one ? other : one, fact);
  const Node& own = graph_[gone];
  meter_.spend(10 + std::ssize(own.label) + std::ssize(own.edges) + std::ssize(own.distinct));
  const auto restate = [&](Fact said) { forward(said, Statement(graph_.statement(said))); };
  for (const Neighbour& neighbour : own.distinct) restate(neighbour.fact);
  for (const Membership& membership : own.label) restate(membership.fact);
  for (const Neighbour& neighbour : own.edges) restate(neighbour.fact);
}

Hypertableau::Element Hypertableau::element(NodeId id) const {
  bool is_sure = true;
  for (; graph_[id].merged_into != none<NodeId>; id = graph_[id].merged_into) {
    is_sure = is_sure && trail_.is_certain(graph_[id].merged_by);
  }
  const Node& own = graph_[id];
  Element found;
  meter_.spend(std::ssize(own.label) / 2);
  for (const Membership& membership : own.label) {
    (is_sure && trail_.is_certain(membership.fact) ? found.certain : found.possible).push_back(membership.atom);
  }
  std::ranges::sort(found.certain);
  std::ranges::sort(found.possible);
  if (!own.is_blocked) found.successors = own.cached;
  return found;
}

std::optional<Hypertableau::Element> Hypertableau::individual(Atom nominal) const {
  const NodeId id = graph_.active_node(none<NodeId>, nominal, 0);
  if (id == none<NodeId>) return std::nullopt;
  return element(id);
}

Answer Hypertableau::is_instance(Atom nominal, Atom atom) const {
  const NodeId id = graph_.active_node(none<NodeId>, nominal, 0);
  if (id == none<NodeId>) return Answer::Unknown;
  if (trail_.is_certain(graph_.find_member(id, atom))) return Answer::Yes;
  return graph_.find_member(graph_.representative(id), atom) == none<Fact> ? Answer::No : Answer::Unknown;
}

std::vector<Hypertableau::Element> Hypertableau::changed_elements() const {
  return mapped(graph_.changed_since(trail_.level_of(question_)), [&](NodeId id) { return element(id); });
}

}  // namespace elide
