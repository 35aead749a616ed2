/// The JSON of `--stats` (docs/commands.md).
#pragma once

#include "grammar/text/output.hpp"
#include "src/driver/forget.hpp"

namespace elide {

using Counts = std::vector<std::pair<std::string_view, std::size_t>>;

struct RunStatistics {
  double read_seconds = 0;
  double eliminate_seconds = 0;
  double write_seconds = 0;
  std::int64_t work = 0;  ///< In the units of budget.hpp.
  std::size_t listed_names = 0;
  std::size_t axioms_in = 0;  ///< Logical axioms.
  std::size_t axioms_out = 0;
  std::vector<std::string> missing{};
  std::string_view status = "Success";
  std::string_view guarantee{};  ///< These two, if given, stand in the place of the report's.
  std::string_view method{};
  Counts counts{};  ///< Figures that only one command has.
};

void write_statistics(const ForgetReport& report, const RunStatistics& statistics, const Tuning& tuning,
                      const Symbols& symbols, Output& out);

}  // namespace elide
