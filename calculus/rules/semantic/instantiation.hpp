/// What the rules that remove a class name have in common: each finds an expression to put in its place.
///
/// If the clauses N imply N[P/V], then N[P/V] says exactly what N says about the other names, since V is one choice
/// for P. The rules differ in how they find such a V.
#pragma once

#include "calculus/state/workspace.hpp"

namespace elide {

struct Instantiation {
  Rule rule;
  Pivot pivot;
  Concept value;                    ///< Stands for the pivot.
  std::vector<ClauseId> sides{};    ///< The clauses that gave the value, and that it makes true.
  std::vector<ClauseId> targets{};  ///< The clauses to put it in.
  std::vector<ClauseId> free{};     ///< Clauses without the name that rewriting has split off.
};

/// The size of the conclusions before simplification, counted without building them.
Size predicted_size(const Workspace& workspace, const Instantiation& instantiation);

std::vector<ClauseId> conclusions(Workspace& workspace, const Instantiation& instantiation);

}  // namespace elide
