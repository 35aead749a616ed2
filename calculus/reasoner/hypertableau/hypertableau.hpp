/// A hypertableau for SROIQ with data (Motik, Shearer and Horrocks, JAIR 36, 2009), over the rules of a normal form.
///
/// It builds a model, or shows that there is none. It is complete where the saturation is not, and stands on it as in
/// Steigmiller and Glimm (JAIR 54, 2015): a successor that the saturation has a model of gets no node. So the graph
/// holds only the individuals, and the paths to cardinalities and nominals that are in question.
///
///   hypertableau.cpp   the search, and the rules that draw conclusions from one fact
///   existentials.cpp   successors and blocking
///   at_most.cpp        ≤n: choosing, merging, and new roots beside nominals
///   arithmetic.cpp     ≤n and ≥n with large numbers
///   values.cpp         data
///   rule_matching.cpp  keys and DL-safe rules
///
/// The model of the individuals is built once. A question is assumed on top of it, and disturbs only the choices that
/// it clashes with.
///
/// The invariant: each fact follows from its reasons in every model, once the nodes are read as the terms that they are
/// (completion_graph.hpp). When no check is due and no disjunction is open, the graph unravels into a model.
#pragma once

#include <map>

#include "calculus/reasoner/hypertableau/completion_graph.hpp"
#include "calculus/reasoner/safe_rule.hpp"

namespace elide {

class Hypertableau {
 public:
  /// The saturation's summary of a successor over a role that is in all the atoms, or null.
  using SuccessorLookup = std::function<const Summary*(Role role, std::vector<Atom> core)>;

  enum class Outcome : std::uint8_t {
    Model,
    ModelInDoubt,  ///< It may break an axiom that the rules cannot check.
    NoModel,
    Unfinished,  ///< The same call again goes on from there.
  };

  /// An element of the model.
  struct Element {
    std::vector<Atom> certain{};  ///< What it is in every model. Both are sorted.
    std::vector<Atom> possible{};
    std::span<const CachedSuccessor> successors{};
  };

  /// If an exception passes through any call, the object is of no further use.
  Hypertableau(Terms& terms, NormalForm& form, SuccessorLookup lookup, DataTheory& data, const SafeRules& rules,
               WorkMeter& meter, const Tuning& tuning);

  /// Seeks a model with an element in the atom, the subject; just a model if the atom is none.
  Outcome solve(Atom question, std::int64_t budget);

  /// These read the model that solve() has just found.
  [[nodiscard]] Element subject() const { return element(subject_); }
  [[nodiscard]] std::optional<Element> individual(Atom nominal) const;
  /// Yes if the individual is certain to be in the atom, and no if it is not in it in this model.
  [[nodiscard]] Answer is_instance(Atom nominal, Atom atom) const;
  /// All that the question has added an atom to.
  [[nodiscard]] std::vector<Element> changed_elements() const;

  [[nodiscard]] std::size_t footprint() const { return trail_.footprint(); }

 private:
  class Arithmetic;
  class RuleMatcher;

  /// A neighbour under a ≤n, with the facts that make it one.
  struct Counted {
    NodeId node;
    Fact edge;
    Fact filler = none<Fact>;  ///< None if the ≤n is not qualified.
  };

  Outcome run(std::int64_t until);
  void propagate();
  void activate(NodeId id);
  NodeId nominal_node(Atom nominal);
  void derive(NodeId id, Atom atom, Trail::Span reasons);
  bool forward(Fact fact, const Statement& statement);
  void apply_member(NodeId id, Membership membership);
  void apply_restriction(NodeId id, Membership membership);
  void instantiate_rules(NodeId id, Membership membership);
  void apply_edge(NodeId from, Neighbour to);
  void apply_disjoint_roles(NodeId from, Neighbour to);
  void apply_equality(NodeId one, NodeId other, Fact fact);
  void doubt(NodeId id) { derive(id, opaque_, {}); }
  bool check_limits();
  [[nodiscard]] Element element(NodeId id) const;
  [[nodiscard]] bool covers(Atom restriction, Role role) { return form_.roles.includes(form_[restriction].role, role); }

  // existentials.cpp
  bool expand();
  void expand(NodeId id);
  bool is_met(NodeId id, Atom existential);
  bool is_cached(NodeId id, Membership existential);
  bool is_counted(NodeId id, const AtomInfo& existential, const Summary* summary);
  std::vector<Atom> successor_core(NodeId id, Membership existential, Facts& reasons);
  void add_successor(NodeId id, Atom existential);
  [[nodiscard]] NodeId last_successor(NodeId id, Atom existential) const;
  [[nodiscard]] std::uint32_t weight(NodeId id, NodeId seen_from) const;
  bool counts_parent(NodeId id);
  [[nodiscard]] std::vector<Role> roles_to_parent(NodeId id) const;
  [[nodiscard]] bool have_same_label(NodeId one, NodeId other) const;
  bool find_blocker(NodeId id);

  // at_most.cpp
  void check_at_mosts(NodeId id);
  std::vector<Counted> neighbours_under(NodeId id, Atom at_most);
  Atom counted_atom(Atom at_most);
  bool choose_fillers(Membership at_most, std::vector<Counted>& neighbours);
  bool name_strangers(NodeId id, Membership at_most);
  bool refute_by_numbers(NodeId id, Membership at_most);
  void check_at_most(NodeId id, Membership at_most);
  void merge_some(Membership at_most, std::span<const Counted> counted);

  // arithmetic.cpp
  std::vector<Atom> check_by_arithmetic(NodeId id, Atom at_most);

  // values.cpp
  [[nodiscard]] Concept range_of(Atom atom) const;
  std::vector<Concept> ranges_of(NodeId value, Facts& reasons) const;
  void check_value(NodeId id);
  void check_distinct_values(NodeId id);

  // rule_matching.cpp
  void prepare_rules();
  bool apply_rules();

  Terms& terms_;
  NormalForm& form_;
  SuccessorLookup lookup_;
  DataTheory& data_;
  const SafeRules& rules_;
  WorkMeter& meter_;
  const Tuning& tuning_;
  Trail trail_{meter_};
  CompletionGraph graph_{trail_, form_, terms_.roles};
  Atom opaque_ = form_.fresh(AtomKind::Opaque);
  NodeId subject_ = graph_.node(NodeKind::Root, none<NodeId>, none<Atom>, 0);
  Fact question_ = none<Fact>;
  bool is_inconsistent_ = false;
  IdSet<Fact> instantiated_;  ///< The memberships whose atom's rules the trail has.
  IdSet<Atom> counted_;       ///< The atoms that some ≤n counts.

  /// The tree nodes that are not blocked, by the hash of what a node that they block must share with them.
  boost::unordered_flat_map<std::uint64_t, NodeId> blockers_;
  std::vector<std::pair<std::uint32_t, std::uint64_t>> blocker_places_;

  std::map<std::pair<Role, std::vector<Atom>>, Atom> kinds_;  ///< The existential of each kind of successor.
  IdSet<Atom> is_kind_;

  Atom named_ = none<Atom>;  ///< The individuals that rules apply to.
  /// For a role with chains and an individual, an atom of all that reach the individual over the role.
  boost::unordered_flat_map<Atom, std::pair<Role, NodeId>> path_markers_;
  std::vector<NodeId> path_ends_;  ///< The individuals that a rule can have at an end of such a path.
  bool is_rule_in_doubt_ = false;
};

}  // namespace elide
