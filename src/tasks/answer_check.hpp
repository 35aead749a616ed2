/// Checks a student's answer to a problem. It is right if it has none of the names to forget, follows from the problem,
/// and implies Elide's own result. So any equivalent way to write it will do.
#pragma once

#include "grammar/formulas/problem.hpp"
#include "src/driver/forget.hpp"
#include "src/entailment/finite_models.hpp"
#include "src/entailment/reasoning_options.hpp"
#include "src/names/labels.hpp"
#include "src/tasks/verdict.hpp"

namespace elide {

struct Flaw {
  enum class Kind : std::uint8_t {
    ForgottenName,
    UnknownName,
    TooMuch,  ///< The answer has it, and it does not follow from the problem.
    Missing,  ///< It follows from the problem, and not from the answer.
  };

  Kind kind;
  std::vector<std::string> subjects;  ///< Names, or axioms.
  std::string unknowns{};             ///< The new individuals in those axioms, which may stand for anything.
  std::optional<fo::FiniteModel> countermodel{};
};

struct AnswerCheck {
  std::vector<Flaw> flaws{};
  std::vector<Flaw> doubts{};    ///< What might be too much or missing, and could not be decided.
  bool has_whole_result = true;  ///< Otherwise Elide could not solve the problem, and more may be missing.
  std::optional<StopReason> stopped{};

  [[nodiscard]] Verdict verdict() const {
    const bool is_sure = doubts.empty() && has_whole_result && !stopped;
    return Verdict::of(!flaws.empty() ? Answer::No : is_sure ? Answer::Yes : Answer::Unknown, stopped);
  }
};

/// The answer has its expressions in the store of the problem, whose axioms are not kept.
AnswerCheck check_answer(Ontology& problem, const Labels& labels, std::span<const Symbol> names, const Contents& answer,
                         ForgetOptions options, const ReasoningOptions& reasoning);

/// Throws an InputError if the answer is not first-order.
AnswerCheck check_answer(fo::Problem& problem, std::span<const Symbol> names, fo::Theory& answer,
                         const ForgetOptions& options);

}  // namespace elide
