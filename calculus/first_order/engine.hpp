/// What every first-order rule is given.
#pragma once

#include <optional>

#include "calculus/logic/formulas.hpp"
#include "calculus/logic/rule.hpp"
#include "calculus/state/budget.hpp"
#include "calculus/state/obstacle.hpp"
#include "calculus/state/tuning.hpp"

namespace elide::fo {

/// What a rule has done before the simplifier: it has put the value for the predicate in the formula.
struct Substitution {
  Formula formula;
  Symbol predicate;
  Lambda value;
};

/// A line of the working by which a predicate goes, for the trace.
struct Move {
  Rule rule;
  Formula formula;
  std::vector<std::size_t> parents{};  ///< Places of earlier moves. Without any, it continues the working so far.
  std::size_t branch = 0;              ///< The case that it is in; 0 outside all.
  std::optional<Substitution> substitution{};
};

struct Engine {
  Formulas& formulas;
  WorkMeter& meter;
  const Tuning& tuning;
  RuleSet rules{};
  Size largest = Size{1} << 22;  ///< No rule builds a larger formula.

  /// Pays for going through a formula once.
  void read(Formula formula) { meter.spend(formulas.size(formula)); }

  /// Abandons the attempt if a formula of this size may not be built.
  void check_size(Size size) const {
    if (size > largest) throw Abandon(Obstacle::overflow({size / 4}));
  }

  /// Puts the value for the predicate, after counting what that makes.
  Formula instantiate(Formula formula, Symbol predicate, const Lambda& value);
};

/// λx̄.⊤ or λx̄.⊥.
inline Lambda constant_value(Formulas& formulas, Symbol predicate, bool value) {
  return {formulas.fresh_variables(formulas.arity(predicate)), truth(value)};
}

}  // namespace elide::fo
