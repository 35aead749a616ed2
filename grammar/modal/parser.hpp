/// Modal formulas, read as class expressions: a letter is a class, a box ∀ and a diamond ∃.
#pragma once

#include "calculus/logic/expressions.hpp"
#include "grammar/text/source.hpp"

namespace elide {

/// Letters are in the namespace of problem files. So are the relations: `r`, and `r_a` for the index a. A letter that
/// is spelt like a relation is still a class. One that looks like ⊤, ⊥ or another letter gets a warning.
Expr read_modal_formula(const Source& source, Expressions& expressions, Warnings& warnings);

}  // namespace elide
