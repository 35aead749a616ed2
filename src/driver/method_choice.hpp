/// Which method a job gets, and which language its result must stay in.
#pragma once

#include "src/driver/forget.hpp"
#include "src/driver/method.hpp"
#include "src/frontend/clausification.hpp"

namespace elide {

struct MethodChoice {
  MethodId id;  ///< Never `Auto`.
  Method method;
};

/// As the axioms are written. The clauses can have lost them, with a tautology or outside a module.
bool has_inverses(const Ontology& ontology);

/// Also sets the language of the workspace, and switches off the rules that would only ever leave it.
MethodChoice choose_method(Workspace& workspace, const Clausification& input, const ForgetOptions& options);

/// The logic whose consequences the deductive rules keep, such as "ALCH".
std::string logic_name(Workspace& workspace, MethodId method);

}  // namespace elide
