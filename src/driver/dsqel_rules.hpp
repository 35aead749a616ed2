/// The rules of the DSQEL paper (Zhao and Schmidt, ISWC 2015), apart from those that Elide has added.
#pragma once

#include "calculus/logic/containers.hpp"
#include "calculus/logic/rule.hpp"

namespace elide {

/// Can the rule be switched off, and is it not the paper's? The paper has no roles to forget, so the definers that they
/// need count as its own.
inline bool extends_dsqel(const RuleInfo& row) {
  constexpr std::array own{Rule::CaseSplitting, Rule::Surfacing,  Rule::Skolemization,
                           Rule::SignSwitching, Rule::Condensing, Rule::Definer};
  return !row.switch_help.empty() && !has(own, row.rule);
}

inline void keep_dsqel_rules(RuleSet& rules) {
  for (const RuleInfo& row : rule_table) {
    if (extends_dsqel(row)) rules.switch_off(row.rule);
  }
}

}  // namespace elide
