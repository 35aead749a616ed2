/// The built-ins of SWRL that compare values, and the plain ones on exact numbers, strings and truth values.
#pragma once

#include "calculus/reasoner/answer.hpp"
#include "src/entailment/data/values.hpp"

namespace elide::data {

/// Unknown for any other built-in, and for arguments of the wrong number or kind.
Answer holds_built_in(std::string_view iri, std::span<const Value> arguments);

}  // namespace elide::data
