/// Cuts the data domain into finitely many cells, such that some given ranges tell no two values of a cell apart.
///
/// Each value that an enumeration names is a cell. The other cells lie at and between the bounds of the facets.
#pragma once

#include "src/entailment/data/ranges.hpp"
#include "src/entailment/data/size.hpp"

namespace elide::data {

struct Cell {
  /// It has the space, position and language of a value in the cell, as far as the ranges can tell.
  Value sample;
  /// A cell that only shows that a foreign datatype has values has `most` 0, since other cells cover them.
  Size size;
  bool is_sample_exact = false;  ///< The sample is the cell's one value.
  std::optional<ValueId> named{};
  std::vector<std::pair<const Pattern*, bool>> matches{};  ///< As far as they are known.
};

Cell named_cell(const ValueTable& values, ValueId value);

std::vector<Cell> cells_for(const ValueTable& values, std::span<const Range* const> ranges);

/// Values among which are all that the ranges share, sorted. Nothing if no enumerations bound them.
std::optional<std::vector<ValueId>> enumerated_values(std::span<const Range* const> ranges);

}  // namespace elide::data
