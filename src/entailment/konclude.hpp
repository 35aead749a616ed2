/// Hands questions to Konclude, which is started as a subprocess and never through a shell. Its answers count only
/// inside the fragments of konclude_fragment.hpp.
///
/// It is only ever asked whether an ontology is consistent: the axioms, and a new individual in the class that would
/// hold a counterexample. That avoids the shortcuts of its classifier, and it writes the verdict to a file of its own.
#pragma once

#include "calculus/logic/expressions.hpp"
#include "calculus/reasoner/answer.hpp"
#include "calculus/state/budget.hpp"

namespace elide {

struct KoncludeAnswers {
  std::vector<Answer> answers;  ///< For each goal, whether it follows from the axioms.
  std::string failure;          ///< If it crashed or gave no verdict, a sentence that says so. It is not asked again.
};

/// Throws an InputError if Konclude cannot be started. An interrupt ends it, and passes through.
KoncludeAnswers ask_konclude(Expressions& expressions, std::span<const Expr> axioms, std::span<const Expr> goals,
                             WorkMeter& meter);

}  // namespace elide
