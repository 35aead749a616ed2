/// Reads TPTP's FOF and CNF. A comment that begins with `% elide:` is a statement of a problem file, such as `forget
/// p`.
#pragma once

#include "grammar/formulas/problem.hpp"

namespace elide::fo {

/// The file that an `include` of a source names, or nothing if there is none. It must outlive the reading, and be the
/// same object whenever it is the same file.
using IncludeFinder = std::function<const Source*(const Source& includer, const std::string& name)>;

/// Does it begin with a statement of TPTP, of any of its languages?
bool starts_as_tptp(std::string_view text);

Problem read_tptp(const Source& source, const IncludeFinder& find_include);

}  // namespace elide::fo
