/// The summary of a classification, in words and in figures.
#pragma once

#include "src/names/spelling.hpp"
#include "src/reports/lines.hpp"
#include "src/reports/statistics.hpp"
#include "src/tasks/classify.hpp"

namespace elide {

/// If `is_quiet`, only what is wrong or missing.
Lines classification_lines(const Classification& found, bool is_quiet, Spelling& spelling);
Counts counts_of(const Classification& found);

}  // namespace elide
