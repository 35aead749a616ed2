/// OWL 2 in RDF: the two syntaxes, and the mapping (W3C, OWL 2 Mapping to RDF Graphs) that stands behind both.
#pragma once

#include "grammar/rdf/graph.hpp"
#include "grammar/text/reading.hpp"
#include "grammar/text/writing.hpp"

namespace elide {

void read_rdf_xml(const Reading& reading);
void write_rdf_xml(const Writing& writing);

/// N-Triples is a part of Turtle.
void read_turtle(const Reading& reading);
void write_turtle(const Writing& writing);

namespace rdf {

/// Fills the ontology of `reading`, and reports the triples that map to no axiom.
void read_axioms(Graph& graph, const Reading& reading);

/// The finished graph of an ontology.
Graph graph_of(const Writing& writing);

}  // namespace rdf
}  // namespace elide
