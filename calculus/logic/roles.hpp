/// Shared role terms: names, inverses, the universal and the empty role, conjunctions and chains.
#pragma once

#include <map>
#include <span>
#include <vector>

#include "calculus/logic/ids.hpp"
#include "calculus/logic/interning.hpp"

namespace elide {

enum class RoleKind : std::uint8_t { Universal, Empty, Name, Inverse, Conjunction, Chain };

/// A conjunction occurs only under ∃, ≥ and Self; a chain only on the left of a role inclusion.
class Roles {
 public:
  Roles();

  Role name(Symbol symbol);
  Role conjunction(std::span<const Role> members);
  Role chain(std::span<const Role> links);

  [[nodiscard]] std::size_t population() const { return nodes_.size(); }
  [[nodiscard]] Role inverse(Role role) const { return nodes_[role].inverse; }
  [[nodiscard]] RoleKind kind(Role role) const { return nodes_[role].kind; }

  /// The name of a `Name` or an `Inverse`; none for the other kinds.
  [[nodiscard]] Symbol symbol(Role role) const { return nodes_[role].symbol; }

  /// The members of a conjunction or the links of a chain. Any other role is its own only part.
  [[nodiscard]] std::span<const Role> parts(Role role) const { return nodes_[role].parts; }

  [[nodiscard]] bool mentions(Role role, Symbol wanted) const;

  /// `role` for an occurrence of a name, its inverse for an occurrence of the name's inverse.
  [[nodiscard]] Role oriented_like(Role occurrence, Role role) const {
    return kind(occurrence) == RoleKind::Inverse ? inverse(role) : role;
  }

  /// The role with `value` in the place of a name.
  Role replace(Role role, Symbol wanted, Role value);

 private:
  struct Node {
    RoleKind kind;
    Symbol symbol;
    Role inverse;
    std::span<const Role> parts;
  };

  Role add_simple(RoleKind kind, Symbol symbol, Role inverse);
  Role composite(RoleKind kind, const std::vector<Role>& parts);
  [[nodiscard]] std::vector<Role> flattened(RoleKind kind, std::span<const Role> roles) const;

  Arena<Role> arena_;
  IdVector<Role, Node> nodes_;
  std::map<Symbol, Role> names_;
  std::map<std::pair<RoleKind, std::vector<Role>>, Role> composites_;
};

}  // namespace elide
