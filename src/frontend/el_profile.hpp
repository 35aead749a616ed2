/// The OWL 2 EL profile (OWL 2 Web Ontology Language Profiles, section 2).
#pragma once

#include "calculus/logic/ontology.hpp"

namespace elide {

/// Is the logical axiom, or the part of one, in the profile's grammar?
bool is_in_el_grammar(const Expressions& expressions, Expr expr);

/// The ranges that the profile's restriction on chains rules out: a range of a role above a chain must also be stated
/// for the last link of that chain. Without these axioms the restriction holds.
std::vector<Expr> ranges_against_chains(const Expressions& expressions, std::span<const Axiom> axioms);

}  // namespace elide
