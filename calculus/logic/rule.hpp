/// The one list of rules. It feeds the trace, the counters and the `--no-RULE` flags.
#pragma once

#include <array>
#include <bitset>
#include <string_view>

#include "calculus/logic/ids.hpp"

namespace elide {

enum class Rule : std::uint8_t {
  Input,
  Purify,
  CyclePurify,
  Definition,
  Ackermann,
  Unrolling,
  RolePurify,
  RoleReplacement,
  RoleAckermann,
  CaseSplitting,
  Combination,
  RoleCombination,
  Resolution,
  EliClass,
  EliRole,
  Approximation,
  Inconsistency,
  Module,
  WideDisjointness,
  Clausify,
  Surfacing,
  Skolemization,
  SignSwitching,
  Condensing,
  Definer,
  Rewriting,
  Completion,
  LinkRestoration,
  Simplification,
  Tautology,
  Subsumption,
  Grouping,
  Miniscoping,
  QuantifierExchange,
  ConstraintResolution,
  Factoring,
  Unskolemization,
  Fixpoint,
  Functionality,
  WayBack,
  RoleChoice,
  RoleAbstraction,
  RolePaths,
  FreshEdges,
  ElResolution,
  PullBack,
  AssertedRole,
};

/// What a step keeps, from the most to the least.
enum class Guarantee : std::uint8_t { Exact, Consequences, Sound };

struct RuleInfo {
  Rule rule;
  std::string_view name;
  bool removes_a_name;
  std::string_view switch_help;  ///< Empty for a rule that cannot be switched off.
  Guarantee guarantee = Guarantee::Exact;
};

inline constexpr std::array rule_table{
    RuleInfo{Rule::Input, "input", false, ""},
    RuleInfo{Rule::Purify, "purify", true, ""},
    RuleInfo{Rule::CyclePurify, "cycle-purify", true, "purifying names on cycles that nothing enters"},
    RuleInfo{Rule::Definition, "definition", true, "replacing a defined name by its definition"},
    RuleInfo{Rule::Ackermann, "ackermann", true, ""},
    RuleInfo{Rule::Unrolling, "unrolling", true, "unrolling a cycle until it provably closes"},
    RuleInfo{Rule::RolePurify, "role-purify", true, ""},
    RuleInfo{Rule::RoleReplacement, "role-replacement", true, "replacing a role by an equivalent one"},
    RuleInfo{Rule::RoleAckermann, "role-ackermann", true, ""},
    RuleInfo{Rule::CaseSplitting, "case-splitting", true, "case splitting"},
    RuleInfo{Rule::Combination, "combination", true, "the combination rule for classes", Guarantee::Consequences},
    RuleInfo{Rule::RoleCombination, "role-combination", true, "the combination rule for roles",
             Guarantee::Consequences},
    RuleInfo{Rule::Resolution, "resolution", true, "resolution under roles", Guarantee::Consequences},
    RuleInfo{Rule::EliClass, "eli-class", true, "", Guarantee::Consequences},
    RuleInfo{Rule::EliRole, "eli-role", true, "", Guarantee::Consequences},
    RuleInfo{Rule::Approximation, "approximation", true, "", Guarantee::Sound},
    RuleInfo{Rule::Inconsistency, "inconsistency", true, ""},
    RuleInfo{Rule::Module, "module", true, "setting aside all but the module of the names to keep"},
    RuleInfo{Rule::WideDisjointness, "wide-disjointness", false, ""},
    RuleInfo{Rule::Clausify, "clausify", false, ""},
    RuleInfo{Rule::Surfacing, "surfacing", false, "surfacing, which brings in inverse roles"},
    RuleInfo{Rule::Skolemization, "skolemization", false, "Skolemization, which brings in new individuals"},
    RuleInfo{Rule::SignSwitching, "sign-switching", false, "sign switching"},
    RuleInfo{Rule::Condensing, "condensing", false, "both condensing rules"},
    RuleInfo{Rule::Definer, "definers", false, "definers in role forgetting"},
    RuleInfo{Rule::Rewriting, "rewriting", false, ""},
    RuleInfo{Rule::Completion, "completion", false, ""},
    RuleInfo{Rule::LinkRestoration, "link-restoration", false, ""},
    RuleInfo{Rule::Simplification, "simplification", false, "dropping operands that their neighbours imply"},
    RuleInfo{Rule::Tautology, "tautology", false, ""},
    RuleInfo{Rule::Subsumption, "subsumption", false, "dropping clauses that follow from the others"},
    RuleInfo{Rule::Grouping, "grouping", false, "writing only once what operands or axioms share"},
    RuleInfo{Rule::Miniscoping, "miniscoping", false, "multiplying out, to move first-order quantifiers inward"},
    RuleInfo{Rule::QuantifierExchange, "quantifier-exchange", false, "fixing an argument that all atoms share"},
    RuleInfo{Rule::ConstraintResolution, "constraint-resolution", true, "first-order resolution, as in SCAN"},
    RuleInfo{Rule::Factoring, "factoring", false, ""},
    RuleInfo{Rule::Unskolemization, "unskolemization", false, ""},
    RuleInfo{Rule::Fixpoint, "fixpoint", true, ""},
    RuleInfo{Rule::Functionality, "functionality", false, "reading ∃ as ∀ on a functional role"},
    RuleInfo{Rule::WayBack, "way-back", false, "dropping an existential that the parent satisfies"},
    RuleInfo{Rule::RoleChoice, "role-choice", false, "choosing the one successor of a role under ≤1"},
    RuleInfo{Rule::RoleAbstraction, "role-abstraction", true,
             "naming the restrictions of a role that no other includes", Guarantee::Consequences},
    RuleInfo{Rule::RolePaths, "role-paths", true, "writing down the paths that a role takes part in",
             Guarantee::Consequences},
    RuleInfo{Rule::FreshEdges, "fresh-edges", false, "passing irreflexivity and disjointness to the roles below",
             Guarantee::Consequences},
    RuleInfo{Rule::ElResolution, "el-resolution", true, "resolution that keeps only the consequences in EL",
             Guarantee::Consequences},
    RuleInfo{Rule::PullBack, "pull-back", false, "moving to a parent what its successor says of it",
             Guarantee::Consequences},
    RuleInfo{Rule::AssertedRole, "asserted-role", false, "working out a role that only assertions give edges",
             Guarantee::Consequences},
};

constexpr const RuleInfo& info(Rule rule) { return rule_table[index(rule)]; }

static_assert([] {
  for (std::size_t row = 0; row < rule_table.size(); ++row) {
    if (index(rule_table[row].rule) != row) return false;
  }
  return true;
}());

/// Which rules may be used; all of them at first.
class RuleSet {
 public:
  void switch_off(Rule rule) { off_.set(index(rule)); }
  [[nodiscard]] bool allows(Rule rule) const { return !off_.test(index(rule)); }

 private:
  std::bitset<rule_table.size()> off_;
};

}  // namespace elide
