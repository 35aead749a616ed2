/// Memoised replacement of a name in terms. Subterms without the name are skipped.
#pragma once

#include <functional>
#include <unordered_map>

#include "calculus/logic/clause.hpp"

namespace elide {

/// Rewrites, from the inside out, every subterm whose own name or role is a given name.
class Substitution {
 public:
  /// Gets such a subterm and its rewritten filler (⊤ if it has none), and returns what stands in its place.
  using Rewrite = std::function<Concept(Concept original, Concept filler)>;

  Substitution(Terms& terms, Symbol name, Rewrite rewrite) : terms_(terms), name_(name), rewrite_(std::move(rewrite)) {}

  /// Puts `value` for a class pivot, and ¬`value` for its opposite.
  static Substitution of_class(Terms& terms, Pivot pivot, Concept value);

  /// Puts a role, which is no chain, for a role name.
  static Substitution of_role(Terms& terms, Symbol name, Role value);

  Concept operator()(Concept term);

 private:
  Terms& terms_;
  Symbol name_;
  Rewrite rewrite_;
  std::unordered_map<Concept, Concept> memo_;
};

/// The clause with a role, which is no chain, in the place of a role name.
Clause replace_role(Terms& terms, const Clause& clause, Symbol name, Role value);

}  // namespace elide
