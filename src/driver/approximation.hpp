/// n-forgetting (Wang and others, ISWC 2009, section 5) for the names that a method has left.
///
/// Read literally it builds the normal form of the whole TBox. Here all that can go exactly has gone, and only the
/// cycles that are left are unfolded, which keeps at least as much. Where even that is too large, clauses are
/// weakened or dropped; what that costs of the class hierarchy, and of the links between classes, is put back
/// afterwards (link_restoration.hpp).
#pragma once

#include "src/driver/rounds.hpp"

namespace elide {

/// Removes all of the names, unless it is interrupted.
void approximate(Elimination& elimination, std::span<const Symbol> names, unsigned depth);

}  // namespace elide
