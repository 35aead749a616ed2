/// What a problem file says beside its axioms.
#pragma once

#include <optional>

#include "grammar/text/reading.hpp"

namespace elide {

/// A name in a `forget`, `keep` or `order` line.
struct ListedName {
  std::string iri;
  std::size_t offset;
};

/// The `expect` lines. They have an ontology of their own, so that they cannot influence the result.
struct Expectations {
  Ontology result;
  bool has_axioms = false;
  std::optional<std::string> status;
  std::vector<ListedName> left;
};

struct Problem {
  std::vector<ListedName> forget;
  std::vector<ListedName> keep;
  std::vector<ListedName> order;
  std::vector<Axiom> conjectures;
  std::optional<ListedName> method;  ///< Its name stands in the place of an IRI.
  std::optional<unsigned> depth;
  Expectations expected;
};

/// Reads the axioms into the ontology of `reading`, and returns the rest.
Problem read_problem(const Reading& reading);

}  // namespace elide
