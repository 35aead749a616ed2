/// From a file to a first-order problem, with the files that it includes.
#pragma once

#include "grammar/formulas/problem.hpp"
#include "grammar/syntax.hpp"

namespace elide {

/// TPTP or the problem file, if the source has first-order formulas; otherwise null. `given` is from `--input-format`.
const Syntax* syntax_of_formulas(const Source& source, const Syntax* given);

/// An include is sought beside the file that names it, and then in the folder that $TPTP names. Its path is added to
/// `included`.
fo::Problem load_formulas(const Source& source, const Syntax& syntax, std::vector<std::string>& included,
                          Warnings& warnings);

}  // namespace elide
