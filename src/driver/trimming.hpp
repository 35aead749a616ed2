/// What is taken out of an ontology before its clauses are made.
#pragma once

#include "calculus/logic/ontology.hpp"

namespace elide {

/// Drops the axioms that hold one of the names and are outside the star module of all other names. Exact.
/// Returns the names that went with them.
std::vector<Symbol> trim_to_module(Ontology& ontology, std::span<const Symbol> names);

/// Keys, rules and what is too large have no clauses, so a name can leave them only with them. Returns those that went.
std::vector<Axiom> drop_axioms_without_clauses(Ontology& ontology, std::span<const Symbol> names, bool allows_unions);

/// Drops every logical axiom that holds one of the names. Returns how many.
std::size_t drop_axioms_with(Ontology& ontology, std::span<const Symbol> names);

}  // namespace elide
