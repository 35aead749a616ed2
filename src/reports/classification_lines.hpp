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

/// Why the embedded reasoner has left something unknown: these axioms are beyond it, or else it has run out of work.
Lines beyond_lines(std::span<const Expr> beyond, Spelling& spelling);

}  // namespace elide
