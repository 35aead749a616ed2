/// Reads a command's input files, within its limits of time and memory.
#pragma once

#include "src/cli/arguments.hpp"

namespace elide {

/// Reads the first operand, shows its warnings, and checks that no output would overwrite one of its imports.
Document load_input(const Arguments& arguments);

/// The same, but the document may have first-order formulas in the place of an ontology.
Document load_input_or_formulas(const Arguments& arguments);

/// The same, without the axioms of its imports.
Document load_input_alone(const Arguments& arguments);

/// Its axioms are copied into the first's store of expressions, and returned. Unless it is another version, it may use
/// the names of the first without declaring them.
Contents load_second_input(const Arguments& arguments, Document& first);

}  // namespace elide
