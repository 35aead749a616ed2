/// Keys and SWRL rules, which are DL-safe: they speak of named individuals only. Those are the named individuals of the
/// axioms and of the goal, and no anonymous one.
///
/// The reasoner has no clauses for them. So each is replaced by class axioms that imply it, where a new class N holds
/// at least the named individuals. The body of a rule is rolled up along its edges, from the subject of its head:
///
///      A(x) ∧ r(x,y) ∧ B(y) → C(x)      becomes      N ⊓ A ⊓ ∃r.(N ⊓ B) ⊑ C
///
/// Any other atom of the body is left out, and any other head becomes ⊥. Both only make the rule stronger. A key
/// becomes the axiom that no named individual has values for it. So each model of the replacement is a model of the
/// keys and rules, and what does not follow from the replacement does not follow from them.
///
/// If nothing was left out or became ⊥, the converse holds too: N is only ever a condition, so a model of the rules is
/// one of the replacement once N is made the set of named individuals.
#pragma once

#include "calculus/logic/expressions.hpp"

namespace elide {

constexpr bool is_key_or_rule(Construct construct) {
  return construct == Construct::HasKey || construct == Construct::DLSafeRule;
}

/// Sorted, and without repeats.
std::vector<Symbol> named_individuals(const Expressions& expressions, std::span<const Expr> axioms);

bool has_rule(const Expressions& expressions, std::span<const Expr> axioms);

/// Do the object property atoms of its body join all the individuals and individual variables of a rule?
bool is_connected(const Expressions& expressions, Expr rule);

struct Replacement {
  std::vector<Expr> axioms;
  bool is_exact = true;  ///< It has the same consequences. Otherwise it may have more.
};

Replacement replace_keys_and_rules(Expressions& expressions, std::span<const Expr> keys_and_rules,
                                   std::span<const Symbol> individuals);

}  // namespace elide
