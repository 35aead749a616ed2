/// The types and edges of the individuals of a slim.
///
/// Edges are read off as types: each individual a is put in ∀r.M for each role r, with a new class M. Then r(a,b)
/// follows just if M(b) does. Another new class holds a itself, and so shows the individuals that are the same.
#include <map>
#include <set>

#include "src/tasks/slim.hpp"

namespace elide {
namespace {

using enum Construct;

/// The kept individuals that the module says anything about.
std::vector<Symbol> described_individuals(const Slim& slim) {
  if (slim.outcome.individuals.empty() || slim.outcome.is_inconsistent) return {};
  const IdSet<Symbol> named(symbols_in(slim.expressions, slim.source.axioms()));
  return filtered(slim.outcome.individuals, [&](Symbol name) { return named.contains(name); });
}

/// Calls `take` with each individual and the classes of the tree that it is shown to be in.
template <class Take>
void for_each_type_list(Slim& slim, ModularReasoner& reasoner, std::span<const Symbol> individuals,
                        const ClassTree& tree, Take take) {
  const std::int64_t limit = reasoner.work() + slim.options.tuning.subset_part_work;
  const auto is_instance = [&](Symbol individual, Symbol name) {
    const Answer found =
        reasoner.work() > limit ? Answer::Unknown : reasoner.ask_whole(slim.make(ClassAssertion, {name, individual}));
    if (found == Answer::Unknown) slim.leave_unfinished(SlimPart::Assertions);
    return found == Answer::Yes;
  };
  for (const Symbol individual : individuals) {
    const TypeCandidates candidates = reasoner.work() > limit ? TypeCandidates{} : reasoner.types(individual, tree);
    if (!candidates.is_complete) slim.leave_unfinished(SlimPart::Assertions);
    take(individual, filtered(candidates.classes, [&](Symbol name) { return is_instance(individual, name); }));
  }
}

/// The edge that an axiom states, if it is one.
std::optional<RoleEdge> edge_in(const Expressions& expressions, Expr axiom) {
  if (expressions.construct(axiom) != ObjectPropertyAssertion) return {};
  const std::span<const Expr> parts = expressions.arguments(axiom);
  const DirectedRole role = directed_role(expressions, parts[0]);
  return RoleEdge{.role = role.name,
                  .subject = expressions.symbol(parts[role.is_inverse ? 2 : 1]),
                  .object = expressions.symbol(parts[role.is_inverse ? 1 : 2])};
}

/// These need no reasoner, so a slim has them even if that gives up.
std::vector<RoleEdge> told_edges(Slim& slim, std::span<const Symbol> individuals, std::span<const Symbol> roles) {
  const IdSet<Symbol> kept(individuals);
  const IdSet<Symbol> allowed(roles);
  std::vector<RoleEdge> edges;
  for (const Expr axiom : slim.source.axioms()) {
    const std::optional<RoleEdge> edge = edge_in(slim.expressions, axiom);
    if (!edge || !kept.contains(edge->subject) || !kept.contains(edge->object)) continue;
    for (const DirectedRole role : slim.source.told_roles().above({edge->role})) {
      if (!allowed.contains(role.name)) continue;
      edges.push_back({.role = role.name,
                       .subject = role.is_inverse ? edge->object : edge->subject,
                       .object = role.is_inverse ? edge->subject : edge->object});
    }
  }
  return edges;
}

void infer_edges(Slim& slim, std::span<const Symbol> individuals, std::span<const Symbol> roles, FoundEdges& found) {
  Expressions& expressions = slim.expressions;
  std::vector<Expr> axioms = slim.reasoner_for(SlimPart::Assertions).axioms();
  std::map<Symbol, std::pair<Symbol, Symbol>> meanings;  // A role, or none for equality, and a subject.
  ClassTree tree;
  for (const Symbol subject : individuals) {
    const Symbol near = slim.probe();
    tree.grow(Symbols::thing).push_back(near);
    const auto marker_for = [&](Symbol role) {
      const Symbol marker = slim.probe();
      meanings[marker] = {role, subject};
      tree.grow(near).push_back(marker);
      axioms.push_back(slim.make(SubClassOf, {marker, near}));
      return marker;
    };
    axioms.push_back(slim.make(ClassAssertion, {marker_for(none<Symbol>), subject}));
    for (const Symbol role : roles) {
      const Expr universal = slim.make(ObjectAllValuesFrom, {role, marker_for(role)});
      axioms.push_back(expressions.make(ClassAssertion, {universal, expressions.entity(subject)}));
    }
  }
  ModularReasoner reasoner(expressions, std::move(axioms), slim.options);
  for_each_type_list(slim, reasoner, individuals, tree, [&](Symbol object, const std::vector<Symbol>& markers) {
    for (const Symbol marker : markers) {
      if (!meanings.contains(marker)) continue;
      const auto [role, subject] = meanings[marker];
      if (role != none<Symbol>) {
        found.edges.push_back({.role = role, .subject = subject, .object = object});
      } else if (expressions.symbols.iri(subject) < expressions.symbols.iri(object)) {
        found.equalities.emplace_back(subject, object);
      }
    }
  });
  slim.outcome.work += reasoner.work();
}

/// Edges between individuals, and what the hierarchy, inverses and transitivity of the slim's roles make of them.
class EdgeGraph {
 public:
  explicit EdgeGraph(const Slim& slim) : roles_(slim.expressions, slim.axioms()) {
    for (const Expr axiom : slim.axioms()) {
      if (const std::optional<RoleEdge> edge = edge_in(slim.expressions, axiom)) add(*edge);
    }
  }

  void add(RoleEdge edge) {
    steps_[edge.subject].insert({{edge.role}, edge.object});
    steps_[edge.object].insert({DirectedRole{edge.role}.inverse(), edge.subject});
  }

  void remove(RoleEdge edge) {
    steps_[edge.subject].erase({{edge.role}, edge.object});
    steps_[edge.object].erase({DirectedRole{edge.role}.inverse(), edge.subject});
  }

  bool gives(RoleEdge edge) {
    const DirectedRole wanted{edge.role};
    const bool is_transitive = roles_.has_characteristic(wanted, TransitiveObjectProperty);
    std::set<Symbol> reached;
    for (std::vector<Symbol> open{edge.subject}; !open.empty();) {
      const Symbol from = open.back();
      open.pop_back();
      for (const auto& [role, to] : steps_[from]) {
        if ((to != edge.object && !is_transitive) || !roles_.includes(wanted, role)) continue;
        if (to == edge.object) return true;
        if (reached.insert(to).second) open.push_back(to);
      }
    }
    return false;
  }

  std::size_t depth(Symbol role) { return roles_.above({role}).size(); }

 private:
  ToldRoles roles_;
  std::map<Symbol, std::set<std::pair<DirectedRole, Symbol>>> steps_;
};

void state_edges(Slim& slim, const FoundEdges& found) {
  if (found.edges.empty() && found.equalities.empty()) return;
  const auto assertion = [&](RoleEdge edge) {
    return slim.make(ObjectPropertyAssertion, {edge.role, edge.subject, edge.object});
  };
  ModularReasoner so_far(slim.expressions, slim.axioms(), slim.options);
  const auto is_given = [&](Expr axiom) {
    return so_far.work() <= slim.options.tuning.subset_part_work && so_far.ask_whole(axiom) == Answer::Yes;
  };
  for (const auto& [one, other] : found.equalities) {
    if (const Expr same = slim.make(SameIndividual, {one, other}); !is_given(same)) slim.state(same);
  }
  EdgeGraph graph(slim);
  std::vector<RoleEdge> edges =
      filtered(found.edges, [&](RoleEdge edge) { return !graph.gives(edge) && !is_given(assertion(edge)); });
  for (const RoleEdge edge : edges) graph.add(edge);
  // The most general go first, while all that is below them is still there.
  const Symbols& symbols = slim.expressions.symbols;
  std::ranges::sort(edges, {}, [&](RoleEdge edge) {
    return std::tuple(graph.depth(edge.role), symbols.iri(edge.role), symbols.iri(edge.subject),
                      symbols.iri(edge.object));
  });
  for (const RoleEdge edge : edges) {
    graph.remove(edge);
    if (!slim.must_stop() && graph.gives(edge)) continue;
    graph.add(edge);
    slim.state(assertion(edge));
  }
  slim.outcome.work += so_far.work();
}

}  // namespace

FoundEdges find_edges(Slim& slim, std::span<const Symbol> roles) {
  const std::vector<Symbol> individuals = described_individuals(slim);
  if (individuals.empty()) return {};
  FoundEdges found{.edges = told_edges(slim, individuals, roles), .equalities = {}};
  if (individuals.size() * (roles.size() + 1) <= slim.options.tuning.subset_edge_markers) {
    infer_edges(slim, individuals, roles, found);
  } else {
    slim.leave_unfinished(SlimPart::Assertions);
  }
  sort_unique(found.edges);
  return found;
}

void state_assertions(Slim& slim, const FoundEdges& found) {
  const std::vector<Symbol> individuals = described_individuals(slim);
  if (individuals.empty()) return;
  const auto state_types = [&](Symbol individual, std::vector<Symbol> classes) {
    for (const Symbol name : slim.most_specific(std::move(classes)))
      slim.state(slim.make(ClassAssertion, {name, individual}));
  };
  for_each_type_list(slim, slim.reasoner_for(SlimPart::Assertions), individuals, slim.taxonomy().tree(), state_types);
  state_edges(slim, found);
}

}  // namespace elide
