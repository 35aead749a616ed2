/// What a reasoner knows to be above a class.
#pragma once

#include <vector>

#include "calculus/logic/ids.hpp"

namespace elide {

struct Superclasses {
  std::vector<Symbol> names;  ///< The class itself among them.
  bool is_unsatisfiable = false;
  bool is_complete = true;
};

}  // namespace elide
