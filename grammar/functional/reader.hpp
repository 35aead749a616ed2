/// Reads the functional-style syntax of OWL 2, with SWRL rules as the OWL API writes them.
///
/// The syntax is so regular that the table in calculus/logic/constructs.cpp is its grammar. That one table drives this
/// reader and the writer, and gives the "expected" of each error.
#pragma once

#include "grammar/text/prefixes.hpp"
#include "grammar/text/reading.hpp"

namespace elide {

void read_functional(const Reading& reading);

/// Reads one axiom or ontology annotation, and moves `offset` past it.
Expr read_functional_axiom(const Reading& reading, PrefixMap& prefixes, std::size_t& offset);

}  // namespace elide
