/// A tableau search with a fixed budget, for the side conditions of rules and for the simplifier.
///
/// It is sound and deliberately incomplete: "true" is a proof from the current clause set, "false" means unknown.
/// It knows ALCHI with transitive roles and ∇. It reads ≥n as ∃, and never merges nodes, so nominals, ≤n, Self and
/// data restrictions are plain atoms to it. The budget counts steps, so the answer is the same on every machine.
///
/// Unlike ClauseReasoner (clause_reasoner.hpp) it prepares nothing and remembers nothing, so the clauses may change
/// between any two questions. A clause is unfolded at a node only once one of its triggers holds there (triggers.hpp).
///
/// The invariant: each fact follows from the question, the clauses and the branches in its `choices`. So a clash that
/// does not depend on a branch skips that branch's alternatives. All lists only grow within a branch, and each entry
/// links to an older one, so going back is cutting the lists to their earlier lengths.
#pragma once

#include <optional>

#include "calculus/reasoner/role_hierarchy.hpp"
#include "calculus/state/budget.hpp"
#include "calculus/state/tuning.hpp"

namespace elide {

enum class SearchMode : std::uint8_t {
  Quick,     ///< Follows the question and told superclasses. Cheap enough for every new clause.
  Thorough,  ///< Also uses every other clause that applies. For names that are stuck.
};

class Tableau {
 public:
  Tableau(Terms& terms, ClauseSet& clauses, RoleHierarchy& hierarchy, WorkMeter& meter, const Tuning& tuning)
      : terms_(terms), clauses_(clauses), hierarchy_(hierarchy), meter_(meter), tuning_(tuning) {}

  /// Can no element be in all of these terms?
  bool refutes(std::span<const Concept> assumptions, SearchMode mode, ClauseId ignored = none<ClauseId>);

  bool implies(Concept sub, Concept super, SearchMode mode = SearchMode::Quick) {
    return refutes(std::array{sub, negate(super)}, mode);
  }

  /// Does the clause follow from the set, leaving out the concept clause `ignored`?
  bool entails(const Clause& clause, SearchMode mode, ClauseId ignored = none<ClauseId>);

 private:
  using Index = std::uint32_t;
  using Choices = std::uint64_t;   ///< The branch points that something depends on, one bit each.
  static constexpr Index nil = 0;  ///< Entry 0 of each list is unused.

  static constexpr std::size_t bucket_count = 4096;

  /// Where a fact came from decides how much is spent on it.
  /// One of the question is always followed, and one that a clause has told only as far as the mode says. One that is
  /// implied by an edge or by the role hierarchy serves as a trigger, and gets no successor.
  enum class Source : std::uint8_t { Question, Told, Implied };

  struct Fact {
    Concept term;
    Index node;
    Choices choices;
    Index previous;  ///< In its bucket.
    Source source;
  };
  struct Node {
    Index parent;
    Role role;  ///< From the parent to this node.
    Choices choices;
    unsigned depth;
    Index sibling;
    Index last_child = nil;
    Index last_universal = nil;
  };
  struct Universal {
    Index fact;
    Index previous;  ///< At the same node, or among those over ∇.
  };
  /// Wakes a disjunction when one of its disjuncts turns out false.
  struct Watch {
    Concept term;
    Index node;
    Index disjunction;
    Index previous;  ///< In its bucket.
  };
  struct Bucket {
    Index last_fact = nil;
    Index last_watch = nil;
  };
  /// The lengths of the lists. The defaults are those of an empty tableau.
  struct Snapshot {
    std::size_t facts = 1, nodes = 1, universals = 1, watches = 1;
    std::size_t disjunctions = 0, existentials = 0, settled = 0;
  };

  [[nodiscard]] Snapshot snapshot() const;
  void restore(const Snapshot& state);

  /// A global term holds at every node or at none, so it is filed under no node.
  [[nodiscard]] Index home(Index node, Concept term) const {
    return term != Concept::Top && terms_.is_global(term) ? nil : node;
  }
  /// A term and its negation share a bucket, so one look-up finds a repeat or a clash.
  [[nodiscard]] static std::size_t bucket(Index node, Concept term) {
    return (index(term) / 2 + std::size_t{node} * 2654435761U) % bucket_count;
  }
  /// The fact that has the term or its negation.
  [[nodiscard]] Index find(Index node, Concept term) const;
  void add(Index node, Concept term, Choices choices, Source source);
  void add_node(Index parent, Role role, Choices choices);
  void settle(Index fact);

  void expand(Index at);
  void apply_triggers(const Fact& fact);
  void apply_universal(Index at);
  void push_along(const Fact& universal, Role edge, Index target, Choices choices);
  bool is_relevant(const Fact& existential);
  bool create_successors();
  bool resolve(Index disjunction);
  void watch(Index disjunction);
  void wake(const Fact& fact);
  Index choose_disjunction();
  Index saturate();
  std::optional<Choices> search(unsigned level);

  Terms& terms_;
  ClauseSet& clauses_;
  RoleHierarchy& hierarchy_;
  WorkMeter& meter_;
  const Tuning& tuning_;

  std::vector<Fact> facts_{1};
  std::vector<Node> nodes_{1};  ///< Node 0 lists the universals over ∇.
  std::vector<Universal> universals_{1};
  std::vector<Index> disjunctions_;  ///< Those that may be branched on.
  std::vector<Index> existentials_;
  std::vector<Index> settled_order_;  ///< Disjunctions that hold and existentials that have a successor.
  IdSet<Index> settled_;
  std::vector<Watch> watches_{1};
  std::vector<Bucket> buckets_ = std::vector<Bucket>(bucket_count);
  std::size_t expanded_ = 1;      ///< The facts before this one have had their rules applied.
  std::optional<Choices> clash_;  ///< What the clash depends on, if there is one.
  Budget budget_;
  SearchMode mode_ = SearchMode::Quick;
  ClauseId ignored_ = none<ClauseId>;
};

}  // namespace elide
