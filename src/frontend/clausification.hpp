/// Loads an ontology into a workspace, and remembers which axiom each clause came from.
///
/// Only axioms that hold a name to forget are up for rewriting. The others are loaded too, but just as facts that the
/// simplifier may use; their clauses never change. An axiom with no clauses gets a placeholder (placeholders.hpp).
#pragma once

#include <map>

#include "calculus/logic/ontology.hpp"
#include "calculus/state/workspace.hpp"

namespace elide {

struct Clausification {
  struct Touched {
    std::size_t axiom;  ///< Its place in the ontology.
    std::vector<Clause> clauses;
    Expr remainder;
  };

  std::vector<Touched> touched;

  /// Names in axioms that have no clausal form (keys and SWRL rules), with those axioms. They are not tracked.
  std::map<Symbol, std::vector<std::size_t>> pinned;

  /// The axiom behind each input line.
  IdVector<ClauseId, std::size_t> origin;

  /// Lines from here on belong to touched axioms, or are derived.
  ClauseId first_touched{};

  [[nodiscard]] bool is_background(ClauseId id) const { return id < first_touched; }
};

enum class Coverage : std::uint8_t {
  Whole,
  UntilInterrupted,  ///< Throws `Interrupted`, though never on a small ontology.
  Nothing,           ///< After an interrupt: there are no clauses, and every name of a logical axiom is pinned.
};

Clausification clausify_ontology(Ontology& ontology, std::span<const Symbol> names, Workspace& workspace,
                                 bool allows_unions, Coverage coverage);

}  // namespace elide
