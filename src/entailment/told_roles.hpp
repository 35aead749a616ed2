/// What some axioms tell about roles: the closure of their inclusions, equivalences, inverses and symmetries.
#pragma once

#include <map>

#include "calculus/logic/expressions.hpp"

namespace elide {

/// An object property, or its inverse.
struct DirectedRole {
  Symbol name;
  bool is_inverse = false;

  [[nodiscard]] DirectedRole inverse() const { return {.name = name, .is_inverse = !is_inverse}; }
  friend auto operator<=>(const DirectedRole&, const DirectedRole&) = default;
};

/// Of an object property expression.
DirectedRole directed_role(const Expressions& expressions, Expr role);

/// Data properties count as roles that have no inverse.
class ToldRoles {
 public:
  ToldRoles(const Expressions& expressions, std::span<const Expr> axioms);

  /// Sorted, and with the role itself.
  const std::vector<DirectedRole>& above(DirectedRole role);

  bool includes(DirectedRole super, DirectedRole sub) { return std::ranges::binary_search(above(sub), super); }
  bool includes(Symbol super, Symbol sub) { return includes(DirectedRole{super}, DirectedRole{sub}); }
  bool are_equivalent(DirectedRole one, DirectedRole other) { return includes(one, other) && includes(other, one); }
  bool is_strictly_above(Symbol super, Symbol sub) { return includes(super, sub) && !includes(sub, super); }

  /// Is a characteristic, such as `TransitiveObjectProperty`, told of the role or of one that passes it on?
  bool has_characteristic(DirectedRole role, Construct characteristic);

 private:
  void include(DirectedRole super, DirectedRole sub);

  std::map<DirectedRole, std::vector<DirectedRole>> directly_above_;
  std::map<DirectedRole, std::vector<DirectedRole>> above_;
  std::map<Construct, std::vector<DirectedRole>> characterised_;
};

}  // namespace elide
