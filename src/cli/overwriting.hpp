/// Keeps a command from writing over a file that it reads, or writing two outputs to one file.
///
/// Files are compared by identity, so links and other spellings of a path are seen through. There are two exceptions,
/// both for `-o`: an ontology may take the place of the input that it was made from, and merged records that of one of
/// their parts. Each check throws an InputError.
#pragma once

#include "src/cli/arguments.hpp"

namespace elide {

/// For the files that the arguments name. Also fails if an output could plainly not be written.
void check_outputs(const Arguments& arguments);

/// For the imports and catalogs that were read with a document.
void check_outputs_against(const Arguments& arguments, const Document& document);

/// For the inputs of a grid of runs, with their imports.
void check_outputs_against(const Arguments& arguments, const Grid& grid);

}  // namespace elide
