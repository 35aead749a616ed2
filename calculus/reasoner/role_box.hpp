/// What a fixed set of role clauses says about roles.
///
/// Each clause is stored with its mirror image, r⁻ ⊑ s⁻ beside r ⊑ s, so no question needs a case for inverses. The
/// roles above a role are worked out when it is first asked about, since conjunctions and chains are made all through a
/// run. Only role clauses are read: an inclusion that follows from clauses about classes is not found.
#pragma once

#include <map>

#include "calculus/logic/clause.hpp"

namespace elide {

class RoleBox {
 public:
  struct Chain {
    Role links;
    Role super;
  };

  /// Clauses about classes are passed over.
  RoleBox(Terms& terms, std::span<const Clause> clauses);

  /// The roles that include this one, sorted: itself, or its members if it is a conjunction, and all above those.
  std::span<const Role> above(Role role) { return entry(role).above; }

  /// ∃s.⊤ for each role s above this one.
  std::span<const Concept> implied_existentials(Role role) { return entry(role).existentials; }

  /// False if unknown. `sub` may be a chain.
  bool includes(Role super, Role sub) {
    if (super == sub) return true;
    const Entry& known = entry(sub);
    const bool are_plain = known.is_plain && terms_.roles.symbol(super) != none<Symbol>;
    return known.is_above.contains(super) || (!are_plain && includes_composite(super, sub));
  }
  bool are_equivalent(Role one, Role other) { return includes(one, other) && includes(other, one); }

  bool is_transitive(Role role) { return entry(role).transitive; }

  /// OWL 2 DL allows only simple roles, those with no chain below them, in cardinalities, Self and disjointness.
  bool is_simple(Role role);

  /// Can an edge of the role `link` be part of a path that counts as `role`?
  bool takes_part(Role link, Role role) {
    const Links& known = links_.grow(role);
    return known.examined.contains(link) ? known.taking_part.contains(link) : examine_link(link, role);
  }

  /// Works out all that is known of each role, so that several threads may then ask for it; but not takes_part().
  void settle() {
    for (std::uint32_t role = 0; role < terms_.roles.population(); ++role) entry(Role{role});
  }

  /// Both lists have each clause and its mirror image.
  [[nodiscard]] std::span<const Chain> chains() const { return chains_; }
  [[nodiscard]] std::span<const std::pair<Role, Role>> disjoint_pairs() const { return disjoint_; }

  /// The roles that are told to be directly below this one.
  [[nodiscard]] std::vector<Role> children(Role role) const;

  /// The role, and all that are told to be below it.
  [[nodiscard]] std::vector<Role> below(Role role) const;

  /// Is it transitive, or equivalent to a role that is?
  bool acts_transitively(Role role);

  [[nodiscard]] bool is_transitivity(const Chain& chain) const {
    return std::ranges::equal(terms_.roles.parts(chain.links), std::array{chain.super, chain.super});
  }

 private:
  struct Entry {
    std::vector<Role> above;
    IdSet<Role> is_above;
    std::vector<Concept> existentials;
    bool transitive = false;
    bool is_plain = false;  ///< A name or its inverse.
  };
  struct Links {
    std::vector<Role> letters;  ///< The role itself, and the links of all chains that lead to it.
    IdSet<Role> examined;
    IdSet<Role> taking_part;
  };

  const Entry& entry(Role role) {
    return entries_.holds(role) && !entries_[role].above.empty() ? entries_[role] : compute(role);
  }
  const Entry& compute(Role role);
  bool includes_composite(Role super, Role sub);
  bool examine_link(Role link, Role role);

  Terms& terms_;
  IdVector<Role, Entry> entries_;
  std::multimap<Role, Role> parents_;
  std::multimap<Role, Role> children_;
  std::vector<Chain> chains_;
  std::vector<std::pair<Role, Role>> disjoint_;
  IdVector<Role, Links> links_;
};

}  // namespace elide
