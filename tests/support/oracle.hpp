/// Compares ontologies by brute force over domains of one to three elements.
///
/// It evaluates OWL structure directly, by the tables of the OWL 2 Direct Semantics, and uses no term, clause or rule.
/// Interpretations are enumerated where they are few and sampled where they are not. It can refute, and cannot prove.
#pragma once

#include <string>

#include "calculus/logic/ontology.hpp"

namespace elide::test {

/// Empty if both have the same models, or else an interpretation that tells them apart. The names that only `second`
/// has may take any value there, and so may in `first` the `hidden` IRIs that `second` lacks.
std::string model_difference(const Ontology& first, const Ontology& second, std::span<const std::string> hidden = {});

/// Empty if every model of `premises` is one of `conclusions`, or else one that is not.
std::string countermodel(const Ontology& premises, const Ontology& conclusions);

}  // namespace elide::test
