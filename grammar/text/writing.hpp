/// What every writer is given.
#pragma once

#include "calculus/logic/ontology.hpp"
#include "grammar/text/output.hpp"
#include "grammar/text/source.hpp"

namespace elide {

struct Writing {
  Ontology& ontology;  ///< A writer may add expressions to it, but changes no axiom.
  Output& out;
  Warnings& warnings;
  unsigned threads = 1;

  /// With more axioms than this, a writer saves memory rather than time.
  std::size_t many_axioms = 1'000'000;
};

}  // namespace elide
