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

}  // namespace elide
