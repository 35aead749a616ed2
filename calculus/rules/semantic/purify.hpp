/// Purify (Zhao and Schmidt, ISWC 2015, Fig. 2, and IJCAR 2018): a name with one polarity takes its best value.
///
///         N                            N
///     ────────  A only negative    ────────  A only positive
///      N[A/⊥]                       N[A/⊤]
///
/// Exact.
#pragma once

#include <optional>

#include "calculus/rules/semantic/instantiation.hpp"

namespace elide {

/// `premises` are all the clauses with the name.
std::optional<Instantiation> purify(const Workspace& workspace, std::span<const ClauseId> premises, Symbol name);

}  // namespace elide
