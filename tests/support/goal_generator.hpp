/// Seeded goals, each with a minimal set of axioms that entails it.
///
/// Axioms that are drawn blindly seldom work together, so little follows through a name and little can be lost with it.
/// Here the proof is drawn instead, backwards from the goal. To show that an element is in a class, a proof pattern
/// states an axiom and asks for its premises, at that element or at its neighbours, which are made as they are needed.
/// No pattern relies on a name's being new, so names may be reused or negated, and the goal follows all the same.
///
/// A seed allows only a few kinds of pattern beside those of EL. So the sets are small, and many lie just outside the
/// logic of a deductive rule.
#pragma once

#include "tests/support/dice.hpp"
#include "tests/support/problems.hpp"

namespace elide::test {

enum class GoalKind : std::uint8_t {
  Hierarchy,      ///< A ⊑ B or ⊤ ⊑ B
  Link,           ///< A ⊑ ∃r.B
  ElInclusion,    ///< With conjunctions, nested existentials or ⊥
  AlcInclusion,   ///< With ∀, ⊔ or ¬
  Assertion,      ///< A(a)
  Inconsistency,  ///< ⊤ ⊑ ⊥
};

/// In the notation of problem files.
struct GoalProblem {
  GoalKind kind;
  std::string goal;
  Strings axioms;
};

/// The axioms entail the goal, and are in OWL 2 DL but for SWRL rules. They are minimal as far as small models show.
GoalProblem draw_entailment(unsigned seed);

/// A proof with a gap, so that the goal usually does not follow: an axiom is missing, or a key or a SWRL rule would
/// have to apply to an element that has no name.
GoalProblem draw_near_miss(unsigned seed);

/// Axioms that have no part in the proof, but put the name where the cheap, exact rules cannot fetch it.
Strings draw_obstacles(Dice& dice, const std::string& name);

}  // namespace elide::test
