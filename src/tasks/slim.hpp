/// A slim while it is made: what its parts share, and the class hierarchy that they all start from.
///
/// Each part asks the reasoner about the module of the kept terms, and states only what was shown to follow.
#pragma once

#include "calculus/logic/id_map.hpp"
#include "src/entailment/fallback_reasoner.hpp"
#include "src/tasks/subset.hpp"

namespace elide {

class Slim {
 public:
  /// The module is for the kept terms and for all roles that may stay. The outcome has the kept classes.
  Slim(Expressions& store, std::vector<Expr> module, const ReasoningOptions& reasoning, SubsetOutcome& told);
  Slim(const Slim&) = delete;
  Slim& operator=(const Slim&) = delete;
  ~Slim() = default;

  /// Call it first: it fills in `nodes` and `above`.
  void classify();
  void state_hierarchy();

  /// The kept class that stands for a class and its equivalents. It is none for owl:Thing if no kept class is that.
  [[nodiscard]] Symbol node(Symbol name) const;
  /// The nodes directly above a node.
  [[nodiscard]] std::vector<Symbol> parents(Symbol name) const;
  /// The nodes of the lowest kept classes among these.
  [[nodiscard]] std::vector<Symbol> most_specific(std::vector<Symbol> classes) const;
  [[nodiscard]] bool is_kept(Symbol name) const { return kept_.contains(name); }
  [[nodiscard]] const Taxonomy& taxonomy() const { return *taxonomy_; }

  Expr make(Construct construct, std::span<const Symbol> names);
  Expr make(Construct construct, std::initializer_list<Symbol> names) {
    return make(construct, std::span(names.begin(), names.size()));
  }
  /// A class that no axiom has yet.
  Symbol probe();

  /// Takes over one of the input's own axioms, which has no annotations here. They all come before any new one.
  void keep(Expr axiom);
  /// Adds an axiom, unless the slim has it.
  void state(Expr axiom);
  [[nodiscard]] bool states(Expr axiom) const { return stated_.contains(axiom); }
  [[nodiscard]] const std::vector<Expr>& axioms() const { return axioms_; }

  /// If the reasoner has given up, that is one for fewer axioms, and the part is left unfinished.
  ModularReasoner& reasoner_for(SlimPart part);

  /// Once one reasoner has been stopped, all are.
  [[nodiscard]] bool must_stop() const { return options.should_stop().has_value(); }
  void leave_unfinished(SlimPart part) { add_new(outcome.unfinished, std::array{part}); }

  Expressions& expressions;
  SubsetOutcome& outcome;
  ReasoningOptions options;
  FallbackReasoner source;

  std::vector<Symbol> nodes;                 ///< Of the satisfiable classes, each after all that are above it.
  IdMap<Symbol, std::vector<Symbol>> above;  ///< The other nodes above each node.

 private:
  IdSet<Symbol> kept_;
  std::optional<Taxonomy> taxonomy_;
  std::vector<Expr> axioms_;
  IdSet<Expr> stated_;
  std::size_t probes_ = 0;
};

/// A ⊑ ∃r.B
struct ClassLink {
  Symbol subject;
  Link link;
};

/// The link that an axiom states, if it is one between names.
std::optional<ClassLink> link_in(const Expressions& expressions, Expr axiom);

struct FoundLinks {
  std::vector<ClassLink> specific;  ///< Those that the two hierarchies do not give from another.
  std::vector<Symbol> roles;        ///< Of all that follow.
};

FoundLinks find_links(Slim& slim, std::span<const Symbol> roles);

/// States enough of them for all to follow, and none that the rest make redundant. The roles' axioms come first.
void state_links(Slim& slim, std::span<const ClassLink> links);

/// The hierarchy, characteristics, domains and ranges of object properties, or of data properties.
void state_roles(Slim& slim, std::span<const Symbol> roles);

void state_disjointness(Slim& slim);

/// r(a,b)
struct RoleEdge {
  Symbol role;
  Symbol subject;
  Symbol object;

  friend auto operator<=>(const RoleEdge&, const RoleEdge&) = default;
};

struct FoundEdges {
  std::vector<RoleEdge> edges;
  std::vector<std::pair<Symbol, Symbol>> equalities;
};

/// Between the kept individuals.
FoundEdges find_edges(Slim& slim, std::span<const Symbol> roles);

/// The types of the kept individuals, and the edges that the slim does not give already. It comes last.
void state_assertions(Slim& slim, const FoundEdges& found);

}  // namespace elide
