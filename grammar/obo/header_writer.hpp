/// The header of an OBO file. It comes last, since it takes what the stanzas could not.
#pragma once

#include "grammar/obo/clauses.hpp"
#include "grammar/obo/outline.hpp"
#include "grammar/text/writing.hpp"

namespace elide::obo {

/// `default_namespace` is the annotation that may have that tag, or none.
void write_header(const Writing& writing, Outline& outline, Clauses& clauses, Expr default_namespace);

}  // namespace elide::obo
