/// What the role clauses of a clause set say about roles. Answers are cached until those clauses change.
#pragma once

#include <map>

#include "calculus/logic/clause_set.hpp"

namespace elide {

class RoleHierarchy {
 public:
  RoleHierarchy(Terms& terms, const Derivation& derivation, ClauseSet& clauses)
      : terms_(terms), derivation_(derivation), clauses_(clauses) {}

  /// The roles that include this one, sorted: itself, or its members if it is a conjunction, and all above those.
  std::span<const Role> above(Role role) { return entry(role).above; }

  /// ∃s.⊤ for each role s above this one.
  std::span<const Concept> implied_existentials(Role role) { return entry(role).existentials; }

  /// False if unknown. `sub` may be a chain.
  bool includes(Role super, Role sub);

  bool is_transitive(Role role) { return entry(role).transitive; }

  /// OWL 2 DL allows only simple roles, those with no chain below them, in cardinalities, Self and disjointness.
  bool is_simple(Role role);

 private:
  struct Entry {
    std::vector<Role> above;
    std::vector<Concept> existentials;
    bool transitive = false;
    std::uint64_t version = 0;
  };

  const Entry& entry(Role role) {
    if (entries_.holds(role) && entries_[role].version == clauses_.role_version()) return entries_[role];
    return compute(role);
  }
  const Entry& compute(Role role);
  void refresh();

  Terms& terms_;
  const Derivation& derivation_;
  ClauseSet& clauses_;
  IdVector<Role, Entry> entries_;
  std::multimap<Role, Role> parents_;
  std::vector<std::pair<Role, Role>> chains_;
  std::uint64_t version_ = 0;
};

}  // namespace elide
