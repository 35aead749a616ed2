/// Writes a command's result and its statistics: both, or neither.
#pragma once

#include "src/cli/arguments.hpp"
#include "src/cli/statistics.hpp"

namespace elide {

/// Fails early if the files that the arguments name cannot be written.
void check_outputs(const Arguments& arguments);

/// The syntax that was asked for; or else that of a problem file for one, and functional syntax for all others.
const Syntax& output_syntax(const Arguments& arguments, const Document& document);

/// `before` and `after` are written around the ontology.
void deliver(const Arguments& arguments, Document& document, const ForgetReport& report, Figures figures,
             std::string_view before = {}, std::string_view after = {});

}  // namespace elide
