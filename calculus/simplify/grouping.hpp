/// Joins the clauses of a result that differ in one disjunct only, and factors each (factoring.hpp).
///
///      A ⊑ C    B ⊑ C        C ⊑ A    C ⊑ B        A ⊓ C ⊑ ⊥    B ⊓ C ⊑ ⊥    A ⊓ D ⊑ ⊥    B ⊓ D ⊑ ⊥
///      ──────────────        ──────────────        ─────────────────────────────────────────────────
///        A ⊔ B ⊑ C             C ⊑ A ⊓ B                         (A ⊔ B) ⊓ (C ⊔ D) ⊑ ⊥
///
/// Each is the distributive law, so it holds in every interpretation. It is applied only if C is large or the clauses
/// are disjointness, and only if the joined clause is in the language that the clauses were in: so never with ⊔ in EL.
/// Assertions and plain axioms such as A ⊑ ∃r.B stay as they are.
///
/// The rules want clauses apart, so this is part of writing a result and leaves the clause set alone.
#pragma once

#include <vector>

#include "calculus/state/workspace.hpp"

namespace elide {

/// One clause that says what some clauses of the set say.
struct ClauseGroup {
  Clause clause;
  std::vector<ClauseId> members;
};

/// Is it C ⊓ D ⊑ ⊥, for C and D that are built with ⊓, ⊔ and ∃?
bool is_disjointness(const Terms& terms, Concept body);

/// Each group that is given ends up in one that is returned, in the order of their first members.
std::vector<ClauseGroup> group_clauses(Workspace& workspace, std::vector<ClauseGroup> groups);

}  // namespace elide
