/// The two questions about one ontology: do some goals follow from it, and has it a model?
#pragma once

#include "calculus/logic/ontology.hpp"
#include "src/entailment/reasoning_options.hpp"
#include "src/tasks/verdict.hpp"

namespace elide {

struct Answers {
  std::vector<std::pair<Axiom, Answer>> list;
  std::optional<StopReason> stopped;
  std::string failure;  ///< How Konclude failed, if it did.
  std::int64_t work = 0;

  [[nodiscard]] Answer all() const;
  [[nodiscard]] std::size_t count(Answer wanted) const;
  [[nodiscard]] Verdict verdict() const { return Verdict::of(all(), stopped, "Theorem"); }
};

/// Goals that say nothing about models are passed over.
Answers answer_all(Ontology& ontology, std::span<const Axiom> goals, const ReasoningOptions& options);

struct Consistency {
  Answer answer;
  std::optional<StopReason> stopped;
  std::string failure;  ///< How Konclude failed, if it did.
  std::int64_t work;

  [[nodiscard]] Verdict verdict() const { return Verdict::of(answer, stopped, "Satisfiable", "Unsatisfiable"); }
};

Consistency check_consistency(Ontology& ontology, const ReasoningOptions& options);

}  // namespace elide
