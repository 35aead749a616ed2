/// What the files of the library share. Inside `v1`, the program's own types are spelt with `elide::`.
#pragma once

#include "calculus/logic/ontology.hpp"
#include "grammar/text/source.hpp"
#include "src/elide/elide.hpp"
#include "src/files/loading.hpp"
#include "src/reports/derivation.hpp"

namespace elide::v1 {

struct Ontology::State {
  elide::Ontology ontology;
  Warnings warnings;
};

/// Formulas cannot be copied, so each use reads the source again.
struct Theory::State {
  Source source{"text", "logic first-order\n"};
  const Syntax* syntax = syntax_named("dl");
  std::vector<std::string> formulas{};
  std::vector<std::string> predicates{};
  Warnings warnings{};
};

struct Derivation::State {
  Narrative narrative;
};

struct Access {
  static const elide::Ontology& inside(const Ontology& ontology) { return ontology.state_->ontology; }
  static Ontology wrap(elide::Ontology ontology, Warnings warnings = {});

  /// Nearly all work adds expressions, so it is done on a copy.
  static elide::Ontology copy(const Ontology& ontology);

  /// Without a copy, if nothing else shares it. The ontology is then left empty.
  static elide::Ontology take(Ontology& ontology);

  static Theory read_theory(Source source, const Syntax* syntax, Warnings warnings);
  static Document document_of(const Theory& theory);
  static Derivation wrap(Narrative narrative);
};

/// With the place that its message begins with.
Error public_error(const InputError& error);

template <class Work>
auto with_public_errors(Work work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw public_error(error);
  }
}

}  // namespace elide::v1
