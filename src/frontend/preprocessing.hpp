/// The one stage between an ontology and its clauses. In this order, it:
///
///   1. drops the axioms outside `--fragment` (fragment.hpp);
///   2. sets aside the axioms with a name to forget that are outside the star module of the kept names (locality.hpp);
///   3. takes the names out of very wide disjointness axioms (wide_disjointness.hpp);
///   4. for an approximation, gives up the axioms that hold a name and have no clauses, such as keys and rules.
///
/// The second and third are exact.
#pragma once

#include "src/frontend/fragment.hpp"
#include "src/frontend/wide_disjointness.hpp"

namespace elide {

struct PreprocessingOptions {
  std::optional<Logic> fragment;
  bool by_module;
  bool allows_unions;
  bool may_approximate;
};

struct Preprocessing {
  std::vector<Axiom> dropped;  ///< Outside the fragment.

  /// Of the axioms as they are written. The clauses can have lost something, with a tautology or outside the module.
  bool has_inverses;
  bool is_in_el;

  std::vector<Symbol> outside_module;  ///< The names that went with the axioms outside the module.
  WideDisjointness wide_disjointness;
  std::vector<Axiom> given_up;
};

/// Changes the ontology in place. The names are distinct.
Preprocessing preprocess(Ontology& ontology, std::span<const Symbol> names, const PreprocessingOptions& options,
                         const Tuning& tuning);

/// Drops every logical axiom that holds one of the names. Returns how many.
std::size_t drop_axioms_with(Ontology& ontology, std::span<const Symbol> names);

}  // namespace elide
