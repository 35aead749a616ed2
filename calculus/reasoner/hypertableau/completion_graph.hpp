/// The nodes and edges that the true facts make, and the way back to an earlier state.
///
/// A node is a term: an individual, "the i-th witness of this existential at that node", or "the i-th neighbour that
/// this ≤n at that node counts". It keeps its identity when it is undone and made again, and so does a fact about it.
/// That is why a nogood stays valid for good, and serves later questions too.
#pragma once

#include <deque>

#include <boost/unordered/unordered_flat_map.hpp>

#include "calculus/reasoner/hypertableau/trail.hpp"
#include "calculus/reasoner/saturation.hpp"

namespace elide {

enum class NodeId : std::uint32_t {};

/// Of two nodes that are merged, that of the earlier kind stays.
enum class NodeKind : std::uint8_t {
  Root,   ///< It is one element of the model: an individual, the subject of the question, or a counted neighbour.
  Tree,   ///< It can be blocked, and can stand for many elements.
  Value,  ///< A data value.
};

/// What a fact says.
struct Statement {
  enum class Kind : std::uint8_t {
    Member,    ///< `one` is in the atom.
    Edge,      ///< From `one` to `other` over the role.
    Equal,     ///< Of `one` and `other`.
    Distinct,  ///< Likewise.
    Witness,   ///< `other` is a successor of `one` as the existential atom asks.
  };

  NodeId one;
  NodeId other;
  std::uint32_t what;
  Kind kind;

  [[nodiscard]] Atom atom() const { return Atom{what}; }
  [[nodiscard]] Role role() const { return Role{what}; }

  friend bool operator==(const Statement&, const Statement&) = default;
  friend std::size_t hash_value(const Statement& own) {
    return mix(mix(index(own.kind), index(own.one) << 32U | own.what), index(own.other));
  }
};

struct Membership {
  Atom atom;
  Fact fact;
};

struct Neighbour {
  NodeId node;
  Role role;  ///< None in a list of distinct nodes.
  Fact fact;
};

/// A successor that has no node, since the saturation has a model of it.
struct CachedSuccessor {
  const Summary* summary;
  bool is_certain;
};

/// What has to be looked at again when a node changes.
enum class Check : std::uint8_t { Limits, Existentials };

struct Node {
  NodeKind kind = NodeKind::Root;
  NodeId parent = none<NodeId>;  ///< Of a tree node or a value.
  Atom origin = none<Atom>;      ///< The existential or ≤n that it is made for.
  std::uint32_t ordinal = 0;
  std::uint32_t depth = 0;

  std::uint32_t place = UINT32_MAX;  ///< Among the active nodes.
  NodeId merged_into = none<NodeId>;
  Fact merged_by = none<Fact>;
  bool is_pruned = false;        ///< An ancestor has been merged into another node.
  bool spells_out = false;       ///< Its cardinalities are not left to arithmetic.
  bool is_blocked = false;       ///< It or an ancestor is, as of the last look.
  std::array<bool, 2> is_due{};  ///< For each Check.

  /// The facts about its atoms, true or not. In one table for all nodes, each look-up would miss the cache.
  boost::unordered_flat_map<Atom, Fact> members{};
  std::uint64_t label_hash = 0;
  std::vector<Membership> label{};
  std::vector<Membership> universals{};  ///< These four are parts of the label.
  std::vector<Membership> existentials{};
  std::vector<Membership> at_mosts{};
  std::vector<Membership> loop_tests{};
  std::vector<Neighbour> edges{};  ///< Each is listed at both ends. Those to nodes that are gone stay.
  std::vector<Neighbour> distinct{};
  std::vector<NodeId> children{};
  std::vector<Atom> calculated{};  ///< The ≤n that are left to arithmetic, each with all that is bound up with it.
  std::vector<CachedSuccessor> cached{};  ///< As of the last look at its existentials.

  [[nodiscard]] bool is_active() const { return place != UINT32_MAX; }
  [[nodiscard]] bool is_live() const { return is_active() && merged_into == none<NodeId> && !is_pruned; }
};

class CompletionGraph {
 public:
  CompletionGraph(Trail& trail, const NormalForm& form, const Roles& roles)
      : trail_(trail), form_(form), roles_(roles) {}

  /// References stay valid.
  Node& operator[](NodeId id) { return nodes_[index(id)]; }
  const Node& operator[](NodeId id) const { return nodes_[index(id)]; }

  /// The node of a term. `owner` is none for an individual, whose nominal is then the `origin`.
  NodeId node(NodeKind kind, NodeId owner, Atom origin, std::uint32_t ordinal);
  /// The same if it is active, or else none.
  [[nodiscard]] NodeId active_node(NodeId owner, Atom origin, std::uint32_t ordinal) const;
  [[nodiscard]] NodeId representative(NodeId id) const;
  [[nodiscard]] std::span<const NodeId> active_nodes() const { return active_; }

  Fact member(NodeId id, Atom atom);
  Fact edge(NodeId from, NodeId to, Role role);
  Fact equal(NodeId one, NodeId other) { return fact(pair(Statement::Kind::Equal, one, other)); }
  Fact distinct(NodeId one, NodeId other) { return fact(pair(Statement::Kind::Distinct, one, other)); }
  Fact witness(NodeId from, NodeId to, Atom existential);
  [[nodiscard]] const Statement& statement(Fact fact) const { return statements_[fact]; }

  /// These give the fact if it is true, or else none.
  [[nodiscard]] Fact find_member(NodeId id, Atom atom) const;
  [[nodiscard]] Fact find_distinct(NodeId one, NodeId other) const {
    return find(pair(Statement::Kind::Distinct, one, other));
  }

  // Each of these changes is undone with the choice that it comes after.
  void activate(NodeId id);
  void add_member(NodeId id, Membership membership);
  void add_edge(NodeId from, Neighbour to);
  void add_distinct(NodeId from, Neighbour to);
  void merge(NodeId from, NodeId into, Fact equality);
  void calculate(NodeId id, Atom at_most);
  void spell_out(NodeId id);
  void mark_checked(NodeId id, Check check);

  /// Undoes what came after the choices that the trail has given up.
  void catch_up();

  /// Makes both checks of the node due.
  void touch(NodeId id);

  /// The live nodes that have gained an atom since the choice or assumption of this level.
  [[nodiscard]] std::vector<NodeId> changed_since(std::uint32_t level) const;

  std::deque<NodeId> due_limits;     ///< The nodes whose check is due, or was.
  std::vector<NodeId> due_roots;     ///< The same for the existentials of roots.
  std::uint32_t first_due_tree = 0;  ///< The tree nodes before this place are unchanged since the last look.
  bool has_root_changed = true;      ///< Or a value. For whoever clears it.
  std::vector<Membership> globals;   ///< The universals over ∇.
  std::vector<NodeId> in_doubt;      ///< The nodes with an opaque atom.

 private:
  enum class Change : std::uint8_t {
    Activated,
    Member,
    Global,
    Edge,
    Distinct,
    Merged,
    Pruned,
    Calculated,
    SpeltOut,
    Checked
  };
  struct Logged {
    NodeId node;
    std::uint32_t level;
    Change change;
  };

  static Statement pair(Statement::Kind kind, NodeId one, NodeId other) {
    return {.one = std::min(one, other), .other = std::max(one, other), .what = 0, .kind = kind};
  }
  static Statement term(NodeId owner, Atom origin, std::uint32_t ordinal);
  Fact new_fact(const Statement& statement);
  Fact fact(const Statement& statement);
  [[nodiscard]] Fact find(const Statement& statement) const;
  std::vector<Membership>* part_for(Node& own, Atom atom) const;
  void log(NodeId id, Change change) { log_.push_back({.node = id, .level = trail_.level(), .change = change}); }
  void undo(const Logged& logged);

  Trail& trail_;
  const NormalForm& form_;
  const Roles& roles_;
  std::deque<Node> nodes_;
  boost::unordered_flat_map<Statement, NodeId> node_of_term_;
  boost::unordered_flat_map<Statement, Fact> facts_;  ///< All but the memberships.
  IdVector<Fact, Statement> statements_;
  std::vector<NodeId> active_;  ///< In the order in which they became so.
  std::vector<Logged> log_;
};

}  // namespace elide
