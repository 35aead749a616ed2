/// Whether the values of a cell are in some ranges.
///
/// OWL 2 gives no meaning to an ill-formed literal or to a datatype outside its map, so the two sides differ.
/// A value counts as certainly inside on these terms: a literal is in its own datatype, a datatype has a value and
/// lacks one, and the datatypes of XML Schema are as it defines them. A value counts as certainly outside without
/// these terms; only the order and the identity of dates and years are taken from XML Schema.
#pragma once

#include "src/entailment/data/cells.hpp"

namespace elide::data {

/// How many values of the cell are in all of the ranges, which are among those that it was cut for.
Size size_within(const Cell& cell, std::span<const Range* const> ranges);

}  // namespace elide::data
