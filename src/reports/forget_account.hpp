/// All that is told about one run of forgetting, put together from its parts.
#pragma once

#include "src/reports/derivation.hpp"
#include "src/reports/summary.hpp"
#include "src/tasks/forgetting.hpp"

namespace elide {

struct ForgetAccount {
  const ForgetOutcome& outcome;
  const RunStatistics& statistics;
  const Ontology& result;
  const Labels& labels;
  Spelling& spelling;
  std::string input;  ///< The path of the input.
  Lines verification{};

  /// With `is_quiet`, those about forgotten names in texts are one line.
  [[nodiscard]] Warnings warnings(bool is_quiet) const;

  /// The answers to the conjectures, the summary unless `is_quiet`, and why names are left.
  [[nodiscard]] Lines lines(bool is_quiet) const;

  /// It has no scenes unless the run was traced.
  [[nodiscard]] Narrative derivation() const;
  void write_html(Output& out) const;
};

}  // namespace elide
