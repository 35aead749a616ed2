/// Keys and SWRL rules, which are DL-safe: they speak of named individuals only. Those are the named individuals of the
/// axioms and of the goal, and no anonymous one.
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

}  // namespace elide
