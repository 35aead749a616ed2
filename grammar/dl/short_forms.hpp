/// The inclusions that a problem file takes for a domain or a range, unless their left side is in parentheses.
#pragma once

#include "calculus/logic/expressions.hpp"

namespace elide::dl {

inline std::optional<Construct> short_form(const Expressions& expressions, Expr sub, Expr super) {
  using enum Construct;
  if (expressions.construct(sub) == ObjectSomeValuesFrom &&
      expressions.is(expressions.arguments(sub)[1], Symbols::thing) && !expressions.is(super, Symbols::nothing)) {
    return ObjectPropertyDomain;
  }
  if (expressions.is(sub, Symbols::thing) && expressions.construct(super) == ObjectAllValuesFrom) {
    return ObjectPropertyRange;
  }
  return std::nullopt;
}

}  // namespace elide::dl
