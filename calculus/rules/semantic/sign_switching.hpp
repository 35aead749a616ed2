/// Sign switching (Zhao and Schmidt, ISWC 2015, Fig. 3): a name that is about to go may as well be its negation.
///
///         N
///     ─────────
///      N[A/¬A]
///
/// No clause is rewritten for it. Every rule takes its pivot with a polarity, and switching signs is choosing ¬A. So
/// a name that stays can never be left with its sign switched.
#pragma once

#include "calculus/logic/rule.hpp"
#include "calculus/logic/terms.hpp"

namespace elide {

/// The pivots to try for a class name.
inline std::vector<Pivot> pivots(Symbol name, const RuleSet& rules) {
  if (!rules.allows(Rule::SignSwitching)) return {positively(name)};
  return {positively(name), negatively(name)};
}

}  // namespace elide
