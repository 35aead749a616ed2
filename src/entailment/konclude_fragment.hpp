/// The fragments of OWL 2 in which Konclude 0.7.0 is trusted. Outside them it gives wrong answers of both kinds. It
/// takes every string for a token, and invents clashes from a qualified cardinality such as that in ≤1 r.¬A ⊑ ⊥. It
/// misses clashes that come from counting, from Self, from irreflexive, asymmetric or disjoint roles, from a role above
/// ∇, and from a union on the left of ⊑ that holds everything.
///
/// Its proofs count in SHOIN, with Self and with reflexive, irreflexive, asymmetric and disjoint roles. It is given
/// nothing else. Leaving axioms out cannot make a proof wrong.
///
/// Its denials count if nothing was left out, and the question is in SHOI and has unions only where they are positive.
///
/// docs/reasoner.md says how these were tested. A construct belongs on a list only after the same tests.
#pragma once

#include "calculus/logic/expressions.hpp"

namespace elide {

/// Which of Konclude's answers count. A question gets the least trust of its parts.
enum class Trust : std::uint8_t { None, Proofs, ProofsAndDenials };

class KoncludeFragment {
 public:
  /// The axioms tell which roles are simple.
  KoncludeFragment(const Expressions& expressions, std::span<const Expr> axioms);

  /// In an axiom or a class expression.
  [[nodiscard]] Trust trust_in(Expr expr) const;

 private:
  [[nodiscard]] Trust trust_in_construct(Expr expr) const;
  [[nodiscard]] bool is_listed_entity(Expr entity) const;
  [[nodiscard]] bool are_simple(std::span<const Expr> roles) const;

  const Expressions& expressions_;
  IdSet<Symbol> above_transitive_;
};

}  // namespace elide
