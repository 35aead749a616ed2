/// Whether goals follow, as an exit code, an SZS status and lines for the user.
#pragma once

#include "calculus/reasoner/answer.hpp"
#include "src/cli/arguments.hpp"
#include "src/cli/summary.hpp"

namespace elide {

struct Answers {
  std::vector<std::pair<Axiom, Answer>> list;
  std::optional<StopReason> stopped;
  std::string failure;  ///< How Konclude failed, if it did.
  std::int64_t work = 0;

  [[nodiscard]] Answer all() const;
  [[nodiscard]] std::size_t count(Answer wanted) const;
  [[nodiscard]] std::string_view status() const;
  [[nodiscard]] Lines lines(Spelling& spelling, bool with_those_that_follow) const;
};

/// Goals that say nothing about models are passed over.
Answers answer_all(Ontology& ontology, std::span<const Axiom> goals, const ReasoningOptions& options);

constexpr ExitCode exit_code(Answer given) {
  return given == Answer::Yes ? ExitCode::Done : given == Answer::No ? ExitCode::No : ExitCode::Incomplete;
}

/// Why an answer is unknown, and what may help.
std::string advice(const Arguments& arguments, std::optional<StopReason> stopped, const std::string& failure);

}  // namespace elide
