/// A list of first-order sentences, with what their file says of each.
#pragma once

#include "calculus/logic/formulas.hpp"

namespace elide::fo {

struct Statement {
  Formula formula = Formula::True;
  std::string name{};  ///< As TPTP spells it. Empty if it has none.
  std::string role = "axiom";
  std::uint32_t line = 0;  ///< 0 if it is not from the input file itself.

  /// The free predicates of its text. The formula has fewer if some only stood in a tautology.
  std::vector<Symbol> predicates{};

  /// The whole statement as it was read, if that was TPTP which can be written again as it is.
  std::string text{};

  bool is_derived = false;  ///< Elide has made it, and so may simplify it further.
};

struct Theory {
  Formulas formulas;
  std::vector<Statement> axioms;
  std::vector<Statement> conjectures;
};

}  // namespace elide::fo
