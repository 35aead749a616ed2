/// What the files of the library share. Inside `v1`, the program's own types are spelt with `elide::`.
#pragma once

#include "calculus/logic/ontology.hpp"
#include "grammar/text/source.hpp"
#include "src/elide/elide.hpp"

namespace elide::v1 {

struct Ontology::State {
  elide::Ontology ontology;
  Warnings warnings;
};

struct Access {
  static const elide::Ontology& inside(const Ontology& ontology) { return ontology.state_->ontology; }
  static Ontology wrap(elide::Ontology ontology, Warnings warnings = {});

  /// Nearly all work adds expressions, so it is done on a copy.
  static elide::Ontology copy(const Ontology& ontology);
};

template <class Work>
auto with_public_errors(Work work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw Error(error.what());
  }
}

}  // namespace elide::v1
