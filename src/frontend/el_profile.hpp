/// The OWL 2 EL profile (OWL 2 Web Ontology Language Profiles, section 2).
#pragma once

#include "calculus/logic/ontology.hpp"

namespace elide {

/// Is the logical axiom, or the part of one, in the profile's grammar?
bool is_in_el_grammar(const Expressions& expressions, Expr expr);

/// The profile's restriction on chains: a range of a role above a chain must also be stated for the chain's last link.
struct UnstatedRange {
  Expr stated;   ///< The axiom for the role above the chain.
  Expr missing;  ///< The same for the last link.
};

std::vector<UnstatedRange> unstated_ranges(Expressions& expressions, std::span<const Axiom> axioms);

}  // namespace elide
