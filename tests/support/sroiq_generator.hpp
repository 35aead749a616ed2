/// Seeded random problems with every construct of SROIQ, keys and rules. They use few names, so that their axioms meet.
#pragma once

#include <string>

#include "tests/support/dice.hpp"

namespace elide::test {

/// Two ontologies of OWL 2 DL in functional syntax, over the classes A to C, the roles r to t and the individuals a to
/// c.
struct Question {
  std::string premises;
  std::string goal;
};

/// No cardinality is above `largest_count`.
Question draw_question(Dice& dice, unsigned largest_count);

}  // namespace elide::test
