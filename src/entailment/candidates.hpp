/// The links of a class and the types of an individual, as far as one model shows them.
#pragma once

#include <compare>
#include <vector>

#include "calculus/logic/ids.hpp"

namespace elide {

/// The right side of A ⊑ ∃role.filler. The filler may be owl:Thing.
struct Link {
  Symbol role;
  Symbol filler;

  friend auto operator<=>(const Link&, const Link&) = default;
};

struct LinkCandidates {
  std::vector<Link> links{};    ///< Sorted.
  std::vector<Link> certain{};  ///< Those of them that follow with no choice, sorted.
  bool is_complete = false;     ///< No other link follows.
};

struct TypeCandidates {
  std::vector<Symbol> classes{};
  bool is_complete = false;  ///< The individual need not be in any other class, but for those that hold everything.
};

}  // namespace elide
