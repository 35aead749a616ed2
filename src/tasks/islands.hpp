/// Individuals cannot be forgotten, but those that are linked to no others say nothing about the rest.
///
/// A model of their assertions can be put beside any model of the other axioms. That changes no class of any element
/// there, unless nominals, the universal role, keys or rules reach across.
#pragma once

#include "src/reasoning/entailment.hpp"

namespace elide {

/// The axioms without the assertions on such groups of individuals outside `visible`, if those are shown consistent.
std::vector<Expr> without_islands(Expressions& expressions, std::vector<Expr> axioms, const IdSet<Symbol>& visible,
                                  const ReasoningOptions& options);

}  // namespace elide
