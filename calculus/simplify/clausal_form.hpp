/// The normal form of clauses. It needs no other clause and keeps the models.
///
/// Conjunctions are split where that copies little: A ⊑ B ⊓ C becomes two clauses, but a large left side is not
/// repeated for each conjunct. Rules distribute further when they need to (rules/semantic/clausify.hpp).
#pragma once

#include "calculus/state/workspace.hpp"

namespace elide {

/// Clauses that together say that every element is in `body`. None for a tautology.
std::vector<Concept> clausal_form(Terms& terms, Concept body);

/// Writes a line for each clause in the clausal form of `body`, and appends them to `out`.
void derive_clauses(Workspace& workspace, Concept body, Rule rule, ClauseId parent, std::vector<ClauseId>& out);

/// The ¬{a} among the disjuncts that makes the clause a statement about one individual, or none.
Concept anchor(const Terms& terms, Concept body);

}  // namespace elide
