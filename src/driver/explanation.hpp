/// What a run did and why it stopped, as data for the report: the rule counts and the causes.
#pragma once

#include "src/driver/forget.hpp"
#include "src/frontend/clausification.hpp"

namespace elide {

void count_rules(const Workspace& workspace, ForgetReport& report);

/// The input axioms that an obstacle goes back to.
std::vector<Axiom> axioms_behind(const Obstacle& obstacle, Symbol name, const Workspace& workspace,
                                 const Clausification& input, const Ontology& ontology);

}  // namespace elide
