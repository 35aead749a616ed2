/// Takes a data property out of the logical axioms.
///
/// It may occur in its domains, its ranges, its functionality, in assertions, and in restrictions that are demanded of
/// something and are the condition of nothing. Each restriction that forces a value becomes the domain, and any other
/// becomes ⊤. That is exact if one set of values meets all the restrictions at once: give it to all of the domain.
///
/// Individuals bring values of their own. If the number of values is bounded, two individuals may therefore have to
/// differ. That has no other consequence so long as no axiom can make two individuals the same.
#pragma once

#include "calculus/logic/ontology.hpp"
#include "calculus/logic/rule.hpp"
#include "src/entailment/reasoning_options.hpp"

namespace elide {

/// Returns the guarantee, which is no weaker than `weakest`. Or else nothing, and then the ontology is as it was.
std::optional<Guarantee> forget_data_property(Ontology& ontology, Symbol property, Guarantee weakest,
                                              const ReasoningOptions& options);

}  // namespace elide
