/// Writes first-order sentences as a problem file, as TPTP and as a LaTeX document.
#pragma once

#include "calculus/logic/theory.hpp"
#include "grammar/text/output.hpp"
#include "grammar/text/source.hpp"

namespace elide::fo {

struct TheoryWriting {
  Theory& theory;  ///< A writer may add formulas to it, but changes no statement.
  Output& out;
  Warnings& warnings;
  bool quotes_all_names = false;  ///< In TPTP.
};

void write_notation(const TheoryWriting& writing);
void write_latex(const TheoryWriting& writing);

/// What is written follows from the theory. TPTP's FOF has no fixpoints, so each becomes a new predicate with a
/// recursive definition, and a comment says that the least is meant. An axiom with a predicate quantifier is only a
/// comment. Both give a warning.
void write_tptp(const TheoryWriting& writing);

}  // namespace elide::fo
