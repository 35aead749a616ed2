/// The outcome of a run in words: the guarantee, and the names that are left and why.
#pragma once

#include "src/cli/statistics.hpp"
#include "src/names/spelling.hpp"

namespace elide {

using Lines = std::vector<std::string>;

std::string joined(const Lines& lines, std::string_view margin = "");

/// "1 axiom", "2 axioms".
std::string counted(std::size_t count, std::string_view noun);

/// Of work that is incomplete.
std::string_view szs_status(std::optional<StopReason> stopped);
std::string stop_line(StopReason reason);

std::string_view szs_status(const ForgetReport& report);
std::string_view name_of(Guarantee guarantee);

/// The axioms that `--fragment` has taken out.
Lines dropped_lines(const ForgetReport& report, const Expressions& expressions, Spelling& spelling);

Lines summary(const ForgetReport& report, const Figures& figures);

/// What the user must know about the run as a whole.
Lines alarms(const ForgetReport& report, Spelling& spelling);

/// The alarms, and a few lines for each name that could not be eliminated.
Lines reasons(const ForgetReport& report, Spelling& spelling);

/// The forgotten names that the texts of the result give away.
Warnings leaks(const ForgetReport& report, Spelling& spelling);

}  // namespace elide
