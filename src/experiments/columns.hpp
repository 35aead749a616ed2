/// The figures that a summary gives for a set of runs, each with its definition.
#pragma once

#include <span>

#include "src/experiments/record.hpp"

namespace elide {

using RunList = std::vector<const Record*>;

struct Column {
  std::string_view heading;
  std::string_view meaning;
  std::optional<double> (*measure)(const RunList&);  ///< Nothing if the runs do not tell.
  int decimals;
  bool has_spread = false;  ///< With several seeds, a further column has its standard deviation over them.
};

std::span<const Column> figure_columns();

/// Of the column's figure for each seed. Nothing unless two seeds have one.
std::optional<double> spread_over_seeds(const Column& column, const RunList& runs);

/// The cause that has left the most names, with its share of them. Empty if the runs record none.
std::string main_cause(const RunList& runs);

}  // namespace elide
