/// A slim: the listed terms with their hierarchy and their links, as plain axioms.
#pragma once

#include "calculus/logic/ontology.hpp"
#include "src/entailment/reasoning_options.hpp"
#include "src/tasks/metadata.hpp"
#include "src/tasks/term_choice.hpp"
#include "src/tasks/verdict.hpp"

namespace elide {

struct SubsetTask {
  ChosenTerms terms;
  Identity identity{};
  bool explains = false;  ///< Find the input axioms behind each new one.
  ReasoningOptions reasoning{};
};

/// The parts of a slim that its guarantee does not cover, and that have a bound on their work.
enum class SlimPart : std::uint8_t { Disjointness, DomainsAndRanges, Assertions };

struct SubsetOutcome {
  struct NewAxiom {
    Expr axiom;
    std::vector<Expr> sources{};  ///< Only if the task `explains`.
  };

  /// These stay. Each list is sorted by IRI.
  std::vector<Symbol> classes;
  std::vector<Symbol> roles;
  std::vector<Symbol> individuals;

  std::vector<NewAxiom> new_axioms;
  std::vector<Expr> direct_inclusions;  ///< Between each class and its direct parents, new or not.
  std::vector<Symbol> unsatisfiable;
  bool is_inconsistent = false;  ///< The input was found to be; false says nothing.

  std::vector<Symbol> in_doubt;  ///< Classes that may lack a parent or a link.
  std::vector<Axiom> unusable;   ///< If there is one: the axioms that may matter, and are beyond the reasoner.
  bool has_given_up = false;     ///< The reasoner has, for lack of work.
  std::vector<SlimPart> unfinished;

  /// Axioms that may say more about the kept names than a slim can hold, first those with a kept class.
  std::vector<Axiom> richer;

  std::optional<StopReason> stopped;
  std::int64_t work = 0;

  /// Is the guarantee `links`? Otherwise it is `sound`.
  [[nodiscard]] bool keeps_links() const { return in_doubt.empty(); }
  [[nodiscard]] Verdict verdict() const { return Verdict::of(stopped ? Answer::Unknown : Answer::Yes, stopped); }
};

/// Rewrites the ontology in place. However the run ends, each of its logical axioms then follows from the input.
SubsetOutcome perform(const SubsetTask& task, Ontology& ontology);

}  // namespace elide
