/// The saturation as a reasoner: consequence-based and goal-directed, over a fixed set of clauses.
///
/// It is complete for SHI with ABoxes and the regular role chains of OWL 2, and near-linear on EL. With cardinalities,
/// nominals and data it is never wrong, but may answer `Unknown`; so it does when a question uses up its budget. The
/// deductive rules ask it their side conditions, and HybridReasoner completes it. docs/architecture.md has the whole
/// stack.
///
/// It has three layers. NormalForm turns the clauses into rules over atoms, a Context applies those to one kind
/// of element, and Saturation joins the contexts by their edges.
#pragma once

#include "calculus/reasoner/saturation.hpp"

namespace elide {

class ClauseReasoner {
 public:
  ClauseReasoner(Terms& terms, const Symbols& symbols, std::span<const Clause> clauses, WorkMeter& meter,
                 const Tuning& tuning, DataTheory* data = nullptr)
      : terms_(terms), form_(terms, symbols, clauses, tuning), saturation_(terms, form_, data, meter, tuning) {}

  /// How much work one question may take, in the units of budget.hpp.
  std::int64_t budget = 0;

  Answer is_consistent() { return saturation_.is_consistent(budget); }

  /// Is every element of every model in the term?
  Answer entails(Concept body);

  /// From here on the ABox is left aside. In SHI that changes nothing unless the ABox is inconsistent.
  Answer implies(Concept sub, Concept super);
  Answer entails_without_abox(Concept body);

  /// As implies(), but `No` wherever the rules find no proof, though the model is in doubt. `Unknown` only if the
  /// budget runs out.
  Answer derives(Concept sub, Concept super);

  /// For an element of `term`, of which `existential` is a conjunct: does that successor have a least model, one that
  /// is found with no choice to make and no doubt about it? Also yes if the term is unsatisfiable.
  Answer has_least_successor(Concept term, Concept existential);

  /// The existentials that have a successor of their own in the model of the term. Nothing if that has not been found.
  std::optional<std::vector<Concept>> successors(Concept term);

  /// The sets of distinct assumptions, as places in their list, that no element of `term` can be in together. Every
  /// minimal set is among them. Nothing if that cannot be known.
  std::optional<std::vector<std::vector<std::size_t>>> conflicts(Concept term, std::span<const Concept> assumptions);

  RoleBox& roles() { return form_.roles; }
  NormalForm& form() { return form_; }
  Saturation& saturation() { return saturation_; }

 private:
  const Summary* summary_of(Concept term) { return saturation_.root({form_.atom(term)}, {}, budget); }

  Answer is_consistent_with(Concept subject, Concept term);

  /// What a saturation with no proof answers if its model is in doubt is up to the caller.
  Answer implies(Concept sub, Concept super, Answer in_doubt);

  Terms& terms_;
  NormalForm form_;
  Saturation saturation_;
};

}  // namespace elide
