/// What `verify` found, in words and in figures.
#pragma once

#include "src/names/spelling.hpp"
#include "src/reports/lines.hpp"
#include "src/reports/statistics.hpp"
#include "src/tasks/verify.hpp"

namespace elide {

/// The faults, and what could not be checked. A success has a line unless `is_quiet`.
Lines verification_lines(const Verification& found, ReasonerId reasoner, bool is_quiet, Spelling& spelling);
Counts counts_of(const Verification& found);

}  // namespace elide
