/// What a run did and why it stopped, as data for the report: the rule counts and the causes.
#pragma once

#include "src/driver/forget.hpp"
#include "src/frontend/clausification.hpp"

namespace elide {

void count_rules(const Workspace& workspace, ForgetReport& report);

/// The obstacle with the input axioms that it goes back to. Those that hold the name come first.
LeftName explain(Symbol name, const Obstacle& obstacle, Workspace& workspace, const Clausification& input,
                 const Ontology& ontology);

}  // namespace elide
