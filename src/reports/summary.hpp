/// The outcome of a run in words: the guarantee, and the names that are left and why.
#pragma once

#include "src/names/spelling.hpp"
#include "src/reports/lines.hpp"
#include "src/reports/statistics.hpp"

namespace elide {

std::string_view name_of(Guarantee guarantee);

/// The first few of them, and how many more there are.
std::string some_names(std::span<const Symbol> names, Spelling& spelling);

/// Adds the first few of the axioms, indented, each with its line.
void list_axioms(std::span<const Axiom> axioms, Spelling& spelling, Lines& lines);

/// The axioms that `--fragment` has taken out.
Lines dropped_lines(const ForgetReport& report, const Expressions& expressions, Spelling& spelling);

Lines summary(const ForgetReport& report, const RunStatistics& statistics);

/// What the user must know about the run as a whole.
Lines alarms(const ForgetReport& report, Spelling& spelling);

/// The alarms, and a few lines for each name that could not be eliminated.
Lines reasons(const ForgetReport& report, Spelling& spelling);

/// The forgotten names that the texts of the result give away.
Warnings leaks(const ForgetReport& report, Spelling& spelling);

}  // namespace elide
