/// Writes the files of a command: all of them, or none.
#pragma once

#include <deque>

#include "src/cli/arguments.hpp"
#include "src/cli/console.hpp"
#include "src/cli/overwriting.hpp"
#include "src/cli/watchdog.hpp"
#include "src/driver/limits.hpp"
#include "src/files/output_file.hpp"
#include "src/reports/statistics.hpp"

namespace elide {

/// The syntax that was asked for; or else that of a problem file for one, and functional syntax for all others.
const Syntax& output_syntax(const Arguments& arguments, const Document& document);

/// Files that take their places together, once all have been written. Until then a limit or Ctrl-C can end the process.
class OutputSet {
 public:
  explicit OutputSet(const Arguments& arguments);

  Output& open(const std::string& path, bool packed = false);

  /// `before` and `after` are written around the ontology.
  void add_ontology(const std::string& path, const Syntax& syntax, Ontology& ontology, std::string_view before = {},
                    std::string_view after = {});

  /// Adds the statistics, if they were asked for, and puts all in place.
  void commit(const Symbols& symbols, const ForgetReport& report, RunStatistics statistics);
  void commit(const Ontology& ontology, const ForgetReport& report, const RunStatistics& statistics) {
    commit(ontology.expressions.symbols, report, statistics);
  }

 private:
  const Arguments& arguments_;
  Clock::time_point start_ = Clock::now();
  ProgressBar bar_;
  std::size_t written_ = 0;
  std::deque<OutputFile> files_;
  std::optional<Watchdog> watchdog_;
};

/// For a command that writes only an ontology or a text, and perhaps its statistics.
void write_ontology_result(const Arguments& arguments, Document& document, const RunStatistics& statistics);
void write_text_result(const Arguments& arguments, const Document& document, const RunStatistics& statistics,
                       std::string_view text);

}  // namespace elide
