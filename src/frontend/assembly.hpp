/// Puts the result together from untouched axioms and the clauses that are left.
#pragma once

#include "src/frontend/clausification.hpp"
#include "src/frontend/declausification.hpp"

namespace elide {

struct Assembly {
  std::vector<Axiom> axioms;
  std::vector<Rendered> derived;  ///< The last of those, with their clauses.
};

/// The axioms of the result, but for the declarations and annotations of forgotten names, which are still there.
/// An axiom whose clauses and names are all still there comes out as it went in, with its annotations.
Assembly assemble(Ontology& ontology, const Clausification& input, Workspace& workspace, TermRenderer& renderer);

/// Keys and SWRL rules apply to the individuals that the axioms name. So beside those, an individual that the new
/// axioms have lost is asserted to be in ⊤.
void replace_axioms(Ontology& ontology, std::vector<Axiom> axioms);

/// The individuals that have the IRI of one of the names, unless an entity that stays has it too.
std::vector<Symbol> puns_of(const Ontology& ontology, std::span<const Symbol> names);

Expr renamed(Expressions& expressions, Expr expr, const std::map<Symbol, Symbol>& replacements);

/// Puts other names for some names in the logical axioms.
void rename(Ontology& ontology, const std::map<Symbol, Symbol>& replacements);

}  // namespace elide
