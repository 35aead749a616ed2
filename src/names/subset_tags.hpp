/// The terms that an ontology puts in a subset, with the OBO tag `subset` or with oboInOwl:inSubset.
#pragma once

#include "calculus/logic/ontology.hpp"

namespace elide {

/// The tag is the subset's IRI, a CURIE or the end of it. Throws an InputError, which lists the subsets that there are,
/// if the ontology neither uses nor declares it. The signature is the ontology's.
std::vector<Symbol> terms_tagged(const Ontology& ontology, std::span<const Symbol> signature, std::string_view tag);

}  // namespace elide
