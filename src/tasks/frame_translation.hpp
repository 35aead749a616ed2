/// The standard translation of modal terms into first-order logic: roles become relations, letters predicates, and
/// nominals variables.
#pragma once

#include "calculus/first_order/engine.hpp"
#include "calculus/state/workspace.hpp"

namespace elide {

class FrameTranslation {
 public:
  FrameTranslation(Workspace& workspace, fo::Formulas& formulas)
      : workspace_(workspace), engine_{formulas, workspace.meter, workspace.tuning} {}

  /// The sentence that no choice of the individuals makes all clauses of the workspace true.
  fo::Formula denial();

  /// The sentence that the term holds somewhere.
  fo::Formula somewhere(Concept term);

  Symbol predicate_of(Symbol letter);

 private:
  fo::Formula at(Concept term, fo::Term world);

  Workspace& workspace_;
  fo::Engine engine_;
  fo::Formulas& formulas_ = engine_.formulas;
  std::map<Symbol, fo::Term> individuals_;
  std::map<Symbol, Symbol> letters_;
};

}  // namespace elide
