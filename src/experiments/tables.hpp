/// Summaries of records, in the shape of Tables 2 to 4 of the DSQEL paper.
#pragma once

#include "src/experiments/record.hpp"
#include "src/reports/table.hpp"

namespace elide {

/// The runs of one configuration: the same parameters, apart from the input and the seed.
struct Series {
  std::vector<std::string> cells;  ///< One for each of `Study::columns`.
  std::vector<const Record*> runs;
};

struct Study {
  std::vector<std::string> columns;  ///< The parameters in which the series differ, and always the order.
  std::string common;                ///< The other parameters, in words.
  std::vector<Series> series;
};

/// Runs with no name to forget are left out. The records must outlive the study.
Study study_of(const std::vector<Record>& records);

/// A row for each series; with `by_size`, also one for each of the paper's three classes of ontologies.
Table summary_table(const Study& study, bool by_size);

/// One warning for each input whose runs crashed, could not read it or had no name to forget.
Warnings failures_in(const std::vector<Record>& records);

/// With both tables, a cactus plot and a scatter plot.
void write_study_page(const Study& study, Output& out);

}  // namespace elide
