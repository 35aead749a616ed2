/// Which input axioms the new axioms of a result come from.
#pragma once

#include "src/driver/forget.hpp"
#include "src/frontend/assembly.hpp"

namespace elide {

/// `ontology` still has the axioms of the input. Conclusions that were dropped as redundant are listed too, if they
/// hold no name that is to go.
std::vector<Derived> trace_origins(Workspace& workspace, const Clausification& input, Ontology& ontology,
                                   TermRenderer& renderer, std::span<const Rendered> derived);

}  // namespace elide
