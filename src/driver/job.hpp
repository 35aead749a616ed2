/// One problem, from its clauses to its result. `forget` runs it whole; experiments and lessons take their own steps.
#pragma once

#include "src/driver/fixpoint_binding.hpp"
#include "src/driver/method_choice.hpp"
#include "src/driver/trace.hpp"
#include "src/entailment/anonymous_models.hpp"

namespace elide {

class Job {
 public:
  /// The names are distinct. The ontology and the options must outlive the job.
  Job(Ontology& ontology, std::span<const Symbol> names, const ForgetOptions& options, ForgetReport report = {},
      Coverage coverage = Coverage::Whole);

  /// Rounds, backtracking, and what the options ask for the names that are then left. An interrupt ends it early.
  void eliminate_all();

  /// If the input is easily seen to have no model, ⊥ takes the place of the clauses of all names.
  bool remove_if_inconsistent();

  /// Rewrites the ontology to what the clauses say now. Nothing may follow.
  ForgetReport finish();

  Elimination& elimination() { return elimination_; }
  [[nodiscard]] const std::optional<Fallback>& fallback() const { return fallback_; }
  FixpointBinding& fixpoints() { return fixpoints_; }
  Workspace& workspace() { return workspace_; }
  TermRenderer& renderer() { return renderer_; }
  Trace trace() { return make_trace(elimination_, input_, ontology_.expressions, renderer_); }

  /// A name in a key or a rule cannot go, whatever the clauses are.
  [[nodiscard]] bool is_pinned(Symbol name) const { return input_.pinned.contains(name); }

 private:
  void approximate_the_rest(std::span<const Symbol> names);
  void forget_in_descriptions();
  void explain_leftovers();
  void write_result();

  Ontology& ontology_;
  std::vector<Symbol> names_;
  const ForgetOptions& options_;
  ForgetReport report_;
  Workspace workspace_;
  Clausification input_;
  HelperNames helpers_;
  TermRenderer renderer_;
  AnonymousModels anonymous_models_{ontology_, workspace_.meter, workspace_.tuning};
  OntologyStatistics statistics_;
  std::unique_ptr<Heuristic> usual_order_ = polarity_order();
  Elimination elimination_;
  std::optional<Fallback> fallback_;
  FixpointBinding fixpoints_;
};

}  // namespace elide
