/// Hands questions to Konclude, which is started as a subprocess and never through a shell.
///
/// Konclude 0.7.0 misses subsumptions that need ObjectInverseOf, so each inverse is given a name first. It reads no
/// rules or keys and only a part of the datatypes, and it misses clashes where a cardinality meets an inverse role or
/// an individual (six of the W3C's test cases). Where any of those occur, only its proofs are taken, not its denials.
#pragma once

#include "calculus/logic/expressions.hpp"
#include "calculus/logic/interrupt.hpp"
#include "calculus/reasoner/answer.hpp"

namespace elide {

/// For each goal, whether it follows from the axioms. Throws an InputError if Konclude cannot be started. An interrupt
/// ends it, and passes through.
std::vector<Answer> ask_konclude(Expressions& expressions, std::span<const Expr> axioms, std::span<const Expr> goals,
                                 Interrupt& interrupt);

}  // namespace elide
