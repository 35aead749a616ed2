/// The two questions about one ontology: do some goals follow from it, and has it a model?
#pragma once

#include "calculus/logic/ontology.hpp"
#include "src/entailment/reasoning_options.hpp"
#include "src/tasks/verdict.hpp"

namespace elide {

/// Which answers come with axioms: an unknown one with those beyond the reasoner, and a proof with its grounds.
enum class Explained : std::uint8_t { Nothing, Unknown, All };

/// Axioms of the ontology that a goal follows from, in the order of their lines.
struct Grounds {
  std::vector<Axiom> axioms{};
  bool is_minimal = false;       ///< It was shown that none of them can be left out.
  bool is_inconsistent = false;  ///< They were shown to have no model, though the goal does not ask for that.
};

struct Answers {
  std::vector<std::pair<Axiom, Answer>> list;
  std::optional<StopReason> stopped;
  std::string failure;  ///< How Konclude failed, if it did.
  std::int64_t work = 0;
  std::vector<Axiom> beyond;  ///< They may matter to an unknown goal, and the reasoner cannot use them.
  std::vector<std::optional<Grounds>> grounds;  ///< For each of `list`, if they were asked for.
  bool is_explaining_stopped = false;

  [[nodiscard]] Answer all() const;
  [[nodiscard]] std::size_t count(Answer wanted) const;
  [[nodiscard]] Verdict verdict() const {
    return Verdict::of(is_explaining_stopped ? Answer::Unknown : all(), stopped, "Theorem");
  }
};

/// Goals that say nothing about models are passed over.
Answers answer_all(Ontology& ontology, std::span<const Axiom> goals, const ReasoningOptions& options,
                   Explained explained = Explained::Nothing);

struct Consistency {
  Answer answer;
  std::optional<StopReason> stopped;
  std::string failure;  ///< How Konclude failed, if it did.
  std::int64_t work;
  std::vector<Axiom> beyond{};
  std::optional<Grounds> grounds{};  ///< Of an inconsistency.
  bool is_explaining_stopped = false;

  [[nodiscard]] Verdict verdict() const {
    return Verdict::of(is_explaining_stopped ? Answer::Unknown : answer, stopped, "Satisfiable", "Unsatisfiable");
  }
};

Consistency check_consistency(Ontology& ontology, const ReasoningOptions& options,
                              Explained explained = Explained::Nothing);

}  // namespace elide
