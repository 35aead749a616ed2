/// The steps of a run as numbered lines. Axioms without a name to forget are not among them.
#pragma once

#include "src/driver/forget.hpp"
#include "src/driver/rounds.hpp"
#include "src/frontend/clausification.hpp"
#include "src/frontend/term_renderer.hpp"

namespace elide {

struct Trace {
  std::vector<TraceStep> steps;
  IdVector<ClauseId, std::size_t> numbers;  ///< From 1.
};

Trace make_trace(const Elimination& elimination, const Clausification& input, Expressions& expressions,
                 TermRenderer& renderer);

/// For a workspace that was filled with these clauses alone. The lines are numbered from `first_number`.
Trace make_trace(Workspace& workspace, std::span<const ClauseId> input, Expressions& expressions,
                 TermRenderer& renderer, std::size_t first_number);

}  // namespace elide
