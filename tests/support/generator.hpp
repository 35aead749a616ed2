/// Seeded random problems, as the text of problem files.
#pragma once

#include <string>

#include "tests/support/dice.hpp"

namespace elide::test {

/// What may be drawn beside EL.
struct Features {
  bool booleans = false;
  bool inverses = false;
  bool hierarchy = false;
  bool assertions = false;
  bool nominals = false;
  bool transitivity = false;
  bool chains = false;
  bool counting = false;  ///< Cardinalities, Self and the characteristics that need a simple role.
};

inline constexpr Features all_features{true, true, true, true, true, true, true, true};

/// The classes are A to D, the roles r and s, and the individuals a and b. Only r is ever transitive or above a chain.
class Generator : public Dice {
 public:
  Generator(unsigned seed, Features features) : Dice(seed), features_(features) {}

  std::string expression(int depth);
  std::string axiom();

  /// Two to five axioms, after declarations of all names.
  std::string ontology();

  /// An ontology and a `forget` line.
  std::string problem();

 private:
  std::string role();

  Features features_;
};

}  // namespace elide::test
