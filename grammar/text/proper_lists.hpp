/// OWL's grammar wants two or more distinct members in an equivalence, a disjointness and a disjoint union.
///
/// Files have shorter lists, and tools disagree about them: some refuse the file, and the OWL API takes
/// DisjointClasses(A) to say that A is empty. So a writer says the same thing in another way.
#pragma once

#include "grammar/text/writing.hpp"

namespace elide {

/// The axioms, which are sorted and stay so, with each member of a list given once, and with these changes:
///
///     EquivalentClasses(A), DisjointClasses(A)      left out, as they say nothing
///     DisjointClasses(A A)                          SubClassOf(A owl:Nothing)
///     DisjointUnion(U A)                            EquivalentClasses(U A)
///
/// Properties and individuals go likewise. An equivalence with annotations stays for their sake, with its member
/// twice. A disjointness of one member has no such form, so the loss of its annotations gives a warning.
std::vector<Expr> with_proper_lists(const Writing& writing, std::vector<Expr> axioms);

}  // namespace elide
