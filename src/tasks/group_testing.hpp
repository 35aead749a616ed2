/// Finds the pairs of classes that may be disjoint, by testing whole groups of them.
///
/// If one element can be in all the classes of two groups, no pair of them is disjoint. If the superclasses that each
/// group has in common are already known not to overlap, all the pairs are settled. Only otherwise is a group halved.
/// The groups follow the hierarchy, so one test settles two whole branches.
#pragma once

#include <functional>

#include "calculus/logic/id_map.hpp"
#include "calculus/logic/ids.hpp"

namespace elide {

struct GroupTests {
  /// Was it shown that one element can be in all of the classes?
  std::function<bool(std::span<const Symbol>)> can_overlap;
  /// Is it already known that none can?
  std::function<bool(std::span<const Symbol>)> are_settled;
  /// Takes a pair that neither test has dealt with.
  std::function<void(Symbol, Symbol)> check_pair;
  std::function<bool()> must_stop;
  /// After a stop, it takes the classes whose pairs have not all been seen.
  std::function<void(Symbol)> abandon;
};

/// Each of the classes is known to be satisfiable. `above` has the other classes that are above each.
void test_groups(std::vector<Symbol> classes, const IdMap<Symbol, std::vector<Symbol>>& above, const GroupTests& tests);

}  // namespace elide
