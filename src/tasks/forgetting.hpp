/// The whole task of forgetting: answer the conjectures, forget the names, verify the result, and give a verdict.
#pragma once

#include "src/driver/forget.hpp"
#include "src/driver/limits.hpp"
#include "src/tasks/questions.hpp"
#include "src/tasks/verify.hpp"

namespace elide {

struct ForgetTask {
  std::vector<Symbol> names;             ///< For those that are no class or role, see concealment.hpp.
  ForgetOptions options;                 ///< See forget_defaults.hpp.
  std::span<const Axiom> conjectures{};  ///< They are about the input, so they may use the names that go.
  bool verifies = false;
  ReasoningOptions reasoning{};  ///< For the conjectures and the verification.
};

struct ForgetOutcome {
  Answers conjectures;
  ForgetReport report{};  ///< It counts as stopped if the conjectures were.
  Clock::time_point forgotten_at{};
  std::optional<Verification> verification{};

  /// A result with a fault must not be written.
  [[nodiscard]] bool has_fault() const { return verification && verification->passes() == Answer::No; }

  /// A fault comes first, then a stop, a refuted conjecture, and names that are left or an incomplete verification.
  [[nodiscard]] Verdict verdict() const;
};

/// Rewrites the ontology in place.
ForgetOutcome perform(const ForgetTask& task, Ontology& ontology);

}  // namespace elide
