/// Solves a first-order problem: circumscribes, eliminates the bound and the listed predicates, and finds the
/// condition.
#pragma once

#include "grammar/formulas/problem.hpp"
#include "src/driver/formula_job.hpp"
#include "src/tasks/verdict.hpp"

namespace elide::fo {

/// The axioms become the result, which is the condition alone if the problem asks for one. However the run ends, it is
/// then equivalent to what was asked for, with the listed predicates that are left still to be eliminated. A conjecture
/// stays if it has no predicate that has gone; for the others there is a warning.
Report perform(Problem& problem, std::span<const Symbol> names, const ForgetOptions& options, Warnings& warnings);

/// The axioms of a problem that only asks to forget. Throws an InputError for any other.
std::vector<Statement> plain_axioms(const Problem& problem);

inline Verdict verdict_of(const Report& report) {
  const bool is_done = report.figures.remaining().empty() && !report.figures.stopped;
  return Verdict::of(is_done ? Answer::Yes : Answer::Unknown, report.figures.stopped);
}

}  // namespace elide::fo
