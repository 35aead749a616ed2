/// What the role clauses say about a role name that a deductive rule is to forget.
#pragma once

#include "calculus/rules/deductive/deduction.hpp"

namespace elide {

struct RoleContext {
  std::vector<Role> below;  ///< Directly; a chain may be among them.
  std::vector<Role> above;  ///< The lowest of the other roles that include it.
  bool is_symmetric = false;
  bool is_transitive = false;

  /// Role clauses that the rest leaves out of account: disjointness, chains that have the name as a link, and
  /// transitivity that shows in the roles around it.
  std::vector<ClauseId> unreduced;

  /// t ⊑ s, for each t below and s above.
  std::vector<Deduction::Conclusion> bridges;

  /// The roles of the list, turned as `occurrence` is turned to the name. For a symmetric name, both ways round.
  [[nodiscard]] std::vector<Role> oriented(const Roles& roles, Role occurrence, const std::vector<Role>& list) const;
};

RoleContext role_context(Workspace& workspace, std::span<const ClauseId> premises, Symbol name);

}  // namespace elide
